"""Draws the water surface over the terrain in 3D, coloured by depth."""

import math

from paraview import simple as pv

import results

EARTH = [0.80, 0.75, 0.66]
ELEVATION = math.radians(35)


def main() -> None:
    parser = results.flags(__doc__, "water-surface.png", window=False)
    parser.add_argument("--stretch", type=float, help="multiplies heights (default: to a tenth of the mesh's length)")
    parser.add_argument("--azimuth", type=float, default=160, help="look from this bearing (default: %(default)s)")
    parser.add_argument("--wet-depth", type=float, help="hide shallower water (default: 1%% of the deepest)")
    options = results.parse(parser)
    run = results.Run(options.folder, options.time)
    run.require("depth", "surface", "bed")

    points = results.averaged_at_points(run.frames, "depth", "surface", "bed")
    points.UpdatePipeline(run.time)
    west, east, south, north = run.bounds()
    length = math.hypot(east - west, north - south)
    lowest = points.PointData["bed"].GetRange()[0]
    highest = points.PointData["surface"].GetRange()[1]
    deepest = points.PointData["depth"].GetRange()[1] or 1
    stretch = options.stretch or 0.1 * max(east - west, north - south) / (highest - lowest or 1)
    wet_depth = deepest / 100 if options.wet_depth is None else options.wet_depth

    view = run.view(options.size, options.size * 3 // 5)
    terrain = pv.Show(raised(points, "bed", stretch), view)
    terrain.ColorArrayName = ["POINTS", ""]
    terrain.DiffuseColor = EARTH
    # Dry cells go before the surface is put on points, or the water would climb every bank.
    wet = pv.Threshold(Input=run.frames, Scalars=["CELLS", "depth"], UpperThreshold=wet_depth)
    wet.ThresholdMethod = "Above Upper Threshold"
    wet.UpdatePipeline(run.time)
    if wet.GetDataInformation().GetNumberOfCells() > 0:
        water = pv.Show(raised(results.averaged_at_points(wet, "depth", "surface"),  "surface", stretch), view)
        water.Specular = 0.3
        results.add_bar(view, results.colour(water, "POINTS", "depth", 0, deepest), "depth")

    bearing = math.radians(options.azimuth)
    towards = [math.sin(bearing) * math.cos(ELEVATION), math.cos(bearing) * math.cos(ELEVATION), math.sin(ELEVATION)]
    middle = [(west + east) / 2, (south + north) / 2, stretch * lowest - 0.03 * length]
    view.CameraFocalPoint = middle
    view.CameraPosition = [centre + 1.35 * length * way for centre, way in zip(middle, towards)]
    view.CameraViewUp = [0, 0, 1]
    results.save(view, options.out)


def raised(source, height: str, stretch: float):
    """With normals at the points, so that it is shaded smoothly."""
    flat = pv.ExtractSurface(Input=source)
    warped = pv.WarpByScalar(Input=flat, Scalars=["POINTS", height], ScaleFactor=stretch, UseNormal=1, Normal=[0, 0, 1])
    return pv.GenerateSurfaceNormals(Input=warped, Splitting=0)


if __name__ == "__main__":
    main()
