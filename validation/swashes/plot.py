#!/usr/bin/python3
"""Runs the SWASHES cases, draws docs/swashes-*.png and prints their errors.

Needs matplotlib and meshio. The exact curves are the tables in the folder given as the argument.
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt
import meshio
import numpy as np

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]

# Each figure's cases, with the table of each.
FIGURES = {
    "bumps": {
        "bump-at-rest": "bump_emerged_rest",
        "bump-subcritical": "bump_subcritical",
        "bump-transcritical": "bump_transcritical",
        "bump-shock": "bump_transcritical_shock",
    },
    "macdonald": {
        "macdonald-subcritical": "macdonald_subcritical",
        "macdonald-supercritical": "macdonald_supercritical",
        "macdonald-jump": "macdonald_jump",
        "macdonald-rain-subcritical": "macdonald_rain_subcritical",
        "macdonald-rain-supercritical": "macdonald_rain_supercritical",
    },
    "unsteady": {
        "stoker": "dambreak_stoker",
        "ritter": "dambreak_ritter",
        "thacker-planar": "thacker_planar_3.25periods",
        "thacker-radial": "thacker_radial_3periods",
    },
}


def run(case):
    """The cells' centres and data in the last frame, and the summary."""
    with tempfile.TemporaryDirectory() as out:
        command = [ROOT / "polyflux", "run", HERE / f"{case}.toml", "--out", out, "--quiet", "--threads", "1"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        frame = meshio.read(sorted(Path(out).glob("solution-*.vtu"))[-1])
        summary = json.loads((Path(out) / "summary.json").read_text())
    centres = frame.points[frame.cells[0].data].mean(axis=1)
    return centres, {name: blocks[0] for name, blocks in frame.cell_data.items()}, summary


def draw(axes, case, table):
    centres, data, summary = run(case)
    exact = np.genfromtxt(table, delimiter=",", skip_header=2)
    x, depth = centres[:, 0], data["depth"]
    if case.startswith("thacker"):
        # The table's row just beside the centre lies between two of the mesh's.
        rows = np.abs(centres[:, 1] - 2.05) < 0.03
        x, columns = np.unique(x[rows].round(9), return_inverse=True)
        depth = np.bincount(columns, depth[rows]) / 2
        exact = exact[np.isclose(exact[:, 1], 2.05)][:, [0, 2]]
    axes.plot(exact[:, 0], exact[:, 1], "k", linewidth=0.8, label="exact")
    axes.plot(x[::2], depth[::2], ".", markersize=3, label="computed")
    axes.set_title(case, fontsize=8)
    axes.set_xlabel("x (m)")
    print(f"{case}: L1 error in depth {summary['errors']['depth']['l1']:.1e} m")


def main(tables):
    plt.rcParams["font.size"] = 7
    for name, cases in FIGURES.items():
        figure, row = plt.subplots(1, len(cases), figsize=(10, 2), layout="constrained")
        for axes, (case, table) in zip(row, cases.items()):
            draw(axes, case, tables / f"{table}.csv")
        row[0].set_ylabel("depth (m)")
        row[0].legend()
        figure.savefig(ROOT / "docs" / f"swashes-{name}.png", dpi=90)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: plot.py SHARED/data/swashes/recomputed")
    main(Path(sys.argv[1]))
