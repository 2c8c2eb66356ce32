"""What the ParaView scripts share: their flags, reading a run, and a view of it from above."""

import argparse
import re
import sys
from pathlib import Path

from paraview import simple as pv

VIRIDIS = "Viridis (matplotlib)"
INK = [0.1, 0.1, 0.1]
PAPER = [1, 1, 1, 0.85]


def numbers(count: int):
    """Parses so many numbers with commas between them."""

    def parse(text: str) -> list[float]:
        try:
            values = [float(part) for part in text.split(",")]
        except ValueError:
            values = []
        if len(values) != count:
            raise argparse.ArgumentTypeError(f"expected {count} numbers with commas between them, but found {text}")
        return values

    return parse


def flags(description: str, out: str, *, time: bool = True, window: bool = True) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("folder", type=Path, help="the output folder of a run")
    parser.add_argument("--out", type=Path, default=Path(out), help="the file to write (default: %(default)s)")
    parser.add_argument("--size", type=int, default=1200, help="the width in pixels (default: %(default)s)")
    if time:
        parser.add_argument("--time", type=float, help="show the frame nearest this time (default: the last)")
    if window:
        parser.add_argument("--window", type=numbers(4), metavar="X0,X1,Y0,Y1", help="the part of the mesh to show")
    return parser


def parse(parser: argparse.ArgumentParser) -> argparse.Namespace:
    """Joins a list such as -1,2 to its flag, since argparse would take it for a flag itself."""
    words: list[str] = []
    for word in sys.argv[1:]:
        if words and re.match(r"-[\d.].*,", word):
            words[-1] += "=" + word
        else:
            words.append(word)
    options = parser.parse_args(words)
    if not options.out.parent.is_dir():
        refuse(f"{options.out.parent}: no such folder")
    return options


def refuse(cause: str) -> None:
    print(cause, file=sys.stderr)
    sys.exit(2)


class Run:
    """An output folder, at one of its frames."""

    def __init__(self, folder: Path, time: float | None = None):
        collection = folder / "solution.pvd"
        if not collection.is_file():
            refuse(f"{folder}: has no solution.pvd; give the output folder of a run")
        self.frames = pv.PVDReader(FileName=str(collection))
        self.times = list(self.frames.TimestepValues) or [0.0]
        self.time = self.times[-1] if time is None else min(self.times, key=lambda frame: abs(frame - time))
        self.frames.UpdatePipeline(self.time)

    def require(self, *fields: str) -> None:
        known = list(self.frames.CellData.keys())
        for field in fields:
            if field not in known:
                refuse(f'the run has no field "{field}"; it has {", ".join(known)}')

    def place_of(self, field: str) -> str:
        """Frames with polynomials have their fields at points too."""
        return "POINTS" if field in self.frames.PointData.keys() else "CELLS"

    def bounds(self) -> list[float]:
        return list(self.frames.GetDataInformation().GetBounds()[:4])

    def view(self, width: int, height: int):
        view = pv.CreateRenderView()
        # Video encoders want even sizes.
        view.ViewSize = [width // 2 * 2, height // 2 * 2]
        view.UseColorPaletteForBackground = 0
        view.Background = [1, 1, 1]
        view.OrientationAxesVisibility = 0
        scene = pv.GetAnimationScene()
        scene.UpdateAnimationUsingDataTimeSteps()
        scene.AnimationTime = view.ViewTime = self.time
        # Otherwise the first render moves the camera.
        pv.Render(view)
        return view

    def view_from_above(self, window: list[float] | None, width: int, room_below: int = 0):
        west, east, south, north = window or self.bounds()
        if not (west < east and south < north):
            refuse("--window: expected X0,X1,Y0,Y1 with X0 < X1 and Y0 < Y1")
        pixel = max(east - west, north - south) / width
        height = max(32, round((north - south) / pixel)) + room_below
        view = self.view(width, height)
        middle = [(west + east) / 2, (south + north - room_below * pixel) / 2]
        view.CameraParallelProjection = 1
        view.CameraParallelScale = height * pixel / 2
        view.CameraFocalPoint = [*middle, 0]
        view.CameraPosition = [*middle, 2 * width * pixel]
        view.CameraViewUp = [0, 1, 0]
        return view


def averaged_at_points(cells, *fields: str):
    """The cells' averages at their points, which are first merged where ranks or Lagrange cells have their own."""
    averages = pv.PassArrays(Input=cells, CellDataArrays=list(fields), PointDataArrays=[])
    return pv.CellDatatoPointData(Input=pv.CleantoGrid(Input=averages, Tolerance=1e-9))


def colour(shown, place: str, field: str, low: float, high: float, preset: str = VIRIDIS):
    pv.ColorBy(shown, (place, field))
    colours = pv.GetColorTransferFunction(field)
    colours.ApplyPreset(preset, True)
    colours.AutomaticRescaleRangeMode = "Never"
    colours.RescaleTransferFunction(low, high)
    return colours


def add_bar(view, colours, title: str) -> None:
    bar = pv.GetScalarBar(colours, view)
    bar.Title, bar.ComponentTitle = title, ""
    bar.TitleColor = bar.LabelColor = INK
    bar.AutoOrient = 0
    bar.Orientation = "Horizontal"
    bar.WindowLocation = "Any Location"
    bar.Position = [0.55, 10 / view.ViewSize[1]]
    bar.ScalarBarLength = 0.38
    bar.AddRangeLabels = 0
    bar.DrawBackground, bar.BackgroundColor = 1, PAPER
    bar.Visibility = 1


def save(view, file: Path) -> None:
    if not pv.SaveScreenshot(str(file), view):
        refuse(f"{file}: cannot write a picture here; the name must end in .png or .jpg")
    print("Wrote", file)
