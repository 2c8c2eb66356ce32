"""Films a field from above, on one colour scale. --out may end in .avi or .ogv, or in .png for numbered frames."""

from paraview import simple as pv

import results

BAR_ROOM = 70


def main() -> None:
    parser = results.flags(__doc__, "animation.avi", time=False)
    parser.add_argument("field", help="such as depth or density")
    parser.add_argument("--range", type=results.numbers(2), metavar="LOW,HIGH", help="default: that of all frames")
    parser.add_argument("--rate", type=int, default=10, help="frames a second (default: %(default)s)")
    options = results.parse(parser)
    if options.out.suffix not in (".avi", ".ogv", ".png"):
        results.refuse(f"--out {options.out}: the name must end in .avi, .ogv or .png")
    run = results.Run(options.folder)
    run.require(options.field)
    low, high = options.range or range_over_time(run, options.field)

    view = run.view_from_above(options.window, options.size, BAR_ROOM)
    shown = pv.Show(run.frames, view)
    shown.Ambient, shown.Diffuse = 1, 0
    shown.NonlinearSubdivisionLevel = 2
    results.add_bar(view, results.colour(shown, run.place_of(options.field), options.field, low, high), options.field)
    clock = pv.Show(pv.AnnotateTimeFilter(Input=run.frames, Format="t = {time:g}"), view)
    clock.Color, clock.BackgroundColor = results.INK, results.PAPER
    clock.ShowBorder = "Always"
    clock.WindowLocation = "Lower Left Corner"
    if not pv.SaveAnimation(str(options.out), view, FrameRate=options.rate, FrameWindow=[0, len(run.times) - 1]):
        results.refuse(f"{options.out}: cannot write the animation")
    print("Wrote", len(run.times), "frames to", options.out)


def range_over_time(run: results.Run, field: str) -> tuple[float, float]:
    ranges = []
    for time in run.times:
        run.frames.UpdatePipeline(time)
        array = run.frames.CellData[field]
        magnitude = -1
        ranges.append(array.GetRange(magnitude if array.GetNumberOfComponents() > 1 else 0))
    return min(low for low, _ in ranges), max(high for _, high in ranges)


if __name__ == "__main__":
    main()
