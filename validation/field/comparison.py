"""What the comparisons with measurements share. Each is run as NAME.py DATA OUTPUT [PICTURE]."""
import json
import sys
from pathlib import Path

import meshio
import numpy as np

DATA, OUTPUT = Path(sys.argv[1]), Path(sys.argv[2])
PICTURE = sys.argv[3] if len(sys.argv) > 3 else None
SUMMARY = json.loads((OUTPUT / "summary.json").read_text())


class Cells:
    """The triangles of a .vtu file in the output folder, with their data."""

    def __init__(self, name):
        grid = meshio.read(OUTPUT / name)
        self.nodes = grid.points[:, :2]
        self.triangles = grid.cells_dict["triangle"]
        self.centres = self.nodes[self.triangles].mean(axis=1)
        self.data = {key: blocks[0] for key, blocks in grid.cell_data.items()}

    def __getitem__(self, key):
        return self.data[key]

    def nearest(self, x, y, wet):
        """The wet cell that holds the point, or else the nearest by its centre; and its distance, 0 if it holds it."""
        corners = self.nodes[self.triangles] - (x, y)
        following = np.roll(corners, -1, axis=1)
        holds = (corners[..., 0] * following[..., 1] >= corners[..., 1] * following[..., 0]).all(axis=1)
        distances = np.where(wet, np.where(holds, 0, np.hypot(*(self.centres - (x, y)).T)), np.inf)
        return distances.argmin(), distances.min()

    def paint(self, axes, values, label, **style):
        shown = axes.tripcolor(*self.nodes.T, self.triangles, np.ma.masked_invalid(values), **style)
        axes.set_aspect("equal")
        axes.ticklabel_format(useOffset=False, style="plain")
        if label:
            axes.figure.colorbar(shown, label=label, shrink=0.8)


def print_table(headings, rows):
    print("\n| " + " | ".join(headings) + " |\n" + "|---" * len(headings) + "|")
    for row in rows:
        print("| " + " | ".join(row) + " |")


def finish(draw, size, claim, met):
    """Draws the picture if one is wanted, and exits with status 1 if the target is missed."""
    if PICTURE:
        from matplotlib.figure import Figure
        figure = Figure(figsize=size, layout="constrained")
        draw(figure)
        figure.savefig(PICTURE, dpi=90)
    print(f"\n{claim}: target {'met' if met else 'MISSED'} ({SUMMARY['cells']} cells, t = {SUMMARY['time']:g} s)")
    sys.exit(0 if met else 1)
