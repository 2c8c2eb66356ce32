"""Merewether's final levels against the observed peaks."""
import numpy as np

from comparison import DATA, OUTPUT, Cells, finish, print_table

TOLERANCE = 0.25
WET_DEPTH = 0.01

last = Cells(max(OUTPUT.glob("solution-*.vtu")).name)
wet = last["depth"] > WET_DEPTH
points = np.loadtxt(DATA / "Observations" / "ObservationPoints.csv", delimiter=",", skiprows=1)
xs, ys, numbers, _, observed, tuflow = points[points[:, 2].argsort()].T
cells, distances = zip(*(last.nearest(x, y, wet) for x, y in zip(xs, ys)))
levels = last["surface"][list(cells)]
print_table(
    ["Point", "Observed level (m)", "Computed", "Difference", "TUFLOW's difference", "Nearest wet cell (m away)"],
    ([f"{number:.0f}", f"{mark:.2f}", f"{level:.2f}", f"{level - mark:+.2f}", f"{peer - mark:+.2f}",
      f"{far:.1f}" if far else ""]
     for number, mark, level, peer, far in zip(numbers, observed, levels, tuflow, distances)))


def draw(figure):
    plan, differences = figure.subplots(1, 2, width_ratios=[3, 2])
    last.paint(plan, last["bed"], None, cmap="Greys", vmin=12, vmax=45)
    last.paint(plan, np.where(wet, last["depth"], np.nan), "depth (m)", cmap="YlGnBu", vmin=0, vmax=1.2)
    plan.plot(xs, ys, "r.")
    for x, y, number in zip(xs, ys, numbers):
        plan.annotate(f" {number:.0f}", (x, y), color="r")
    differences.axhspan(-TOLERANCE, TOLERANCE, color="0.93")
    differences.plot(numbers, tuflow - observed, "ko", mfc="none", label="TUFLOW")
    differences.plot(numbers, levels - observed, "C0x", label="computed")
    differences.set(xlabel="point", ylabel="level less the observed (m)", xticks=numbers)
    differences.legend()


worst = np.abs(levels - observed).max()
finish(draw, (10, 6), f"Levels within {worst:.2f} m", worst <= TOLERANCE)
