"""Malpasset against the physical model's gauges, the transformers' failures and the police survey."""
import numpy as np

from comparison import DATA, SUMMARY, Cells, finish, print_table

TOLERANCE = 0.18

maxima = Cells("maxima.vtu")


def points(name):
    return np.genfromtxt(DATA / name, delimiter=",", names=True, dtype=None, encoding="utf-8")


def at(places, key):
    """The values in the nearest cells that the flood reached, and how far away those are."""
    found = [maxima.nearest(place["x_m"], place["y_m"], np.isfinite(maxima["arrival_time"])) for place in places]
    return np.array([maxima[key][cell] for cell, _ in found]), np.array([distance for _, distance in found])


# A short run is judged by the gauges that it should have reached.
gauges = points("lab_gauges.csv")
whole = gauges["arrival_s"].max() < SUMMARY["time"]
gauges = gauges[(1 + TOLERANCE) * gauges["arrival_s"] < SUMMARY["time"]]
arrivals, away = at(gauges, "arrival_time")
errors = np.where(away == 0, arrivals / gauges["arrival_s"] - 1, np.inf)
levels, _ = at(gauges, "max_surface")
print_table(
    ["Gauge", "Arrival, model tank (s)", "Computed", "Error", "Peak level, model tank (m)", "Computed"],
    ([gauge["id"], f"{gauge['arrival_s']:g}", f"{arrival:.1f}", f"{error:+.1%}", f"{gauge['max_level_m']:.1f}",
      f"{level:.1f}"] for gauge, arrival, error, level in zip(gauges, arrivals, errors, levels)))

survey = points("police_survey.csv")
marks, away = at(survey, "max_surface")
if whole:
    transformers = points("transformers.csv")
    failures, _ = at(transformers, "arrival_time")
    print_table(
        ["Transformer", "Failed after A (s)", "Computed"],
        ([one["id"], f"{one['delay_after_A_s']}", f"{time - failures[0]:.0f}"]
         for one, time in zip(transformers[1:], failures[1:])))
    misses = marks - survey["max_level_m"]
    print_table(
        ["Point", "Surveyed level (m)", "Computed", "Difference", "Nearest wet cell (m away)"],
        ([point["id"], f"{point['max_level_m']:.2f}", f"{mark:.2f}", f"{miss:+.2f}", f"{far:.0f}" if far else ""]
         for point, mark, miss, far in zip(survey, marks, misses, away)))
    print(f"\nRMS difference from the survey: {np.sqrt(np.mean(misses ** 2)):.2f} m")


def draw(figure):
    axes = figure.subplot_mosaic([["map", "map"], ["times", "levels"]])
    maxima.paint(axes["map"], np.zeros(len(maxima.centres)), None, cmap="Greys", vmin=-1, vmax=7)
    maxima.paint(axes["map"], maxima["arrival_time"], "arrival (s)", vmax=2000)
    axes["map"].plot(gauges["x_m"], gauges["y_m"], "r.")
    axes["times"].plot(gauges["id"], gauges["arrival_s"], "ko", mfc="none", label="model tank")
    axes["times"].plot(gauges["id"], arrivals, "C0x", label="computed")
    axes["times"].set_ylabel("arrival (s)")
    axes["times"].legend()
    axes["levels"].plot(survey["id"], survey["max_level_m"], "ko", mfc="none", label="police survey")
    axes["levels"].plot(survey["id"], marks, "C0x", label="computed")
    axes["levels"].set_ylabel("peak level (m)")
    axes["levels"].tick_params("x", labelsize=7)
    axes["levels"].legend()


worst = np.abs(errors).max()
finish(draw, (10, 7), f"Arrival at {len(gauges)} gauges within {worst:.1%}", worst <= TOLERANCE)
