"""Plots a field along a straight line. If --out ends in .csv, it gets the numbers instead."""

import numpy
from paraview import simple as pv
from vtkmodules.numpy_interface import dataset_adapter
from vtkmodules.vtkCommonDataModel import vtkPolyData

import results


def main() -> None:
    parser = results.flags(__doc__, "line-profile.png", window=False)
    parser.add_argument("field", help="such as depth or density")
    parser.add_argument("--line", type=results.numbers(4), metavar="X0,Y0,X1,Y1", help="default: along x, halfway up")
    parser.add_argument("--points", type=int, default=500, help="the number of samples (default: %(default)s)")
    options = results.parse(parser)
    run = results.Run(options.folder, options.time)
    run.require(options.field)

    west, east, south, north = run.bounds()
    x0, y0, x1, y1 = options.line or [west, (south + north) / 2, east, (south + north) / 2]
    at_points = run.place_of(options.field) == "POINTS"
    alone = pv.PassArrays(
        Input=run.frames,
        PointDataArrays=[options.field] if at_points else [],
        CellDataArrays=[] if at_points else [options.field],
    )
    # Points of our own, since map coordinates need double precision.
    places = points_between([x0, y0, 0], [x1, y1, 0], max(2, options.points))
    line = pv.ResampleWithDataset(SourceDataArrays=alone, DestinationMesh=places, PassPointArrays=1)
    line.CellLocator = "Static Cell Locator"
    line.UpdatePipeline(run.time)
    if line.PointData["vtkValidPointMask"].GetRange()[1] == 0:
        results.refuse("--line: has no point inside the mesh")

    if options.out.suffix.lower() == ".csv":
        table = pv.CreateWriter(str(options.out), line, Precision=15)
        table.UpdatePipeline(run.time)
        print("Wrote", options.out)
        return
    chart = pv.CreateView("XYChartView")
    chart.ViewSize = [options.size, options.size * 3 // 5]
    pv.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
    pv.GetAnimationScene().AnimationTime = chart.ViewTime = run.time
    chart.ChartTitle = f"t = {run.time:g}"
    chart.BottomAxisTitle = f"distance from ({x0:g}, {y0:g})"
    chart.LeftAxisTitle = options.field
    chart.ShowLegend = 0
    series = options.field + ("_Magnitude" if line.PointData[options.field].GetNumberOfComponents() > 1 else "")
    shown = pv.Show(line, chart)
    shown.UseIndexForXAxis = 0
    shown.XArrayName = "distance"
    shown.SeriesVisibility = [series]
    shown.SeriesColor = [series, "0", "0.45", "0.7"]
    results.save(chart, options.out)


def points_between(start: list[float], end: list[float], count: int):
    places = numpy.linspace(start, end, count)
    line = dataset_adapter.WrapDataObject(vtkPolyData())
    line.Points = places
    line.PointData.append(numpy.linalg.norm(places - places[0], axis=1), "distance")
    source = pv.TrivialProducer()
    source.GetClientSideObject().SetOutput(line.VTKObject)
    return source


if __name__ == "__main__":
    main()
