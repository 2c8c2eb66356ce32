"""Draws a numerical schlieren picture: the steeper the density, the darker."""

import numpy
from paraview import servermanager
from paraview import simple as pv
from vtkmodules.util.numpy_support import vtk_to_numpy

import results

# A few points, as at a corner, are far steeper than any shock, and must not set the scale.
STEEP_PERCENTILE = 99.5


def main() -> None:
    parser = results.flags(__doc__, "schlieren.png")
    parser.add_argument("--field", default="density", help="the field whose gradient shows (default: %(default)s)")
    parser.add_argument("--contrast", type=float, default=5, help="more shows weaker waves (default: %(default)s)")
    options = results.parse(parser)
    run = results.Run(options.folder, options.time)
    run.require(options.field)

    polynomial = run.place_of(options.field) == "POINTS"
    points = run.frames if polynomial else results.averaged_at_points(run.frames, options.field)
    gradient = pv.Gradient(Input=points, ScalarArray=["POINTS", options.field], ResultArrayName="slope")
    gradient.UpdatePipeline(run.time)
    slopes = numpy.linalg.norm(vtk_to_numpy(servermanager.Fetch(gradient).GetPointData().GetArray("slope")), axis=1)
    if gradient.PointData["slope"].GetNumberOfComponents() != 3:
        results.refuse(f"--field {options.field}: is a vector; choose a scalar")
    steep = float(numpy.percentile(slopes, STEEP_PERCENTILE) or slopes.max() or 1)
    light = pv.Calculator(
        Input=gradient, ResultArrayName="light", Function=f"exp(-{options.contrast / steep!r} * mag(slope))"
    )

    view = run.view_from_above(options.window, options.size)
    # Not white, so that bodies differ from still air.
    view.Background = [0.72, 0.78, 0.85]
    shown = pv.Show(light, view)
    shown.Ambient, shown.Diffuse = 1, 0
    results.colour(shown, "POINTS", "light", 0, 1, "Grayscale")
    results.save(view, options.out)


if __name__ == "__main__":
    main()
