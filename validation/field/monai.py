"""Monai against the wave tank's gauges and its run-up."""
import numpy as np

from comparison import DATA, OUTPUT, Cells, finish, print_table

TOLERANCE = 0.004
GAUGES = ["5", "7", "9"]
HALF_WIDTH_OF_TRANSECT = 0.02

computed = np.genfromtxt(OUTPUT / "gauges.csv", delimiter=",", names=True, deletechars="")
times = computed["time"]
tank = np.loadtxt(DATA / "output_ch5-7-9.txt", skiprows=1)
measured = {name: np.interp(times, tank[:, 0], tank[:, k + 1] / 100) for k, name in enumerate(GAUGES)}
levels = {name: computed[name + ".surface"] for name in GAUGES}
errors = {name: np.sqrt(np.mean((levels[name] - measured[name]) ** 2)) for name in GAUGES}
print_table(
    ["Gauge", "RMS error (mm)", "Measured peak (mm)", "Computed"],
    ([name, f"{1e3 * errors[name]:.2f}", f"{1e3 * measured[name].max():.1f}", f"{1e3 * levels[name].max():.1f}"]
     for name in GAUGES))

maxima = Cells("maxima.vtu")
wetted_ground = maxima["max_surface"] - maxima["max_depth"]
# The table's rows are x, y and the run-up in six repeats.
runups = np.array([line.split() for line in (DATA / "OBS_RUNUP.txt").read_text().strip().splitlines()[-3:]], float)


def runup(y):
    """The highest ground that was wet, on the line from the sea to the coast at y."""
    return np.nanmax(wetted_ground[np.abs(maxima.centres[:, 1] - y) < HALF_WIDTH_OF_TRANSECT])


print_table(
    ["Run-up at y (m)", "Measured (m)", "Computed"],
    ([f"{y:g}", f"{min(heights):g} to {max(heights):g}", f"{runup(y):.3f}"] for _, y, *heights in runups))


def draw(figure):
    axes = figure.subplot_mosaic([[name, "map"] for name in GAUGES], width_ratios=[3, 2])
    for name in GAUGES:
        axes[name].plot(times, 1e3 * measured[name], "k", lw=1, label="measured")
        axes[name].plot(times, 1e3 * levels[name], "C0", label="computed")
        axes[name].set_ylabel(f"gauge {name} (mm)")
    axes[GAUGES[0]].legend()
    axes[GAUGES[-1]].set_xlabel("time (s)")
    maxima.paint(axes["map"], maxima["max_surface"], "peak level (m)", vmin=0.02)
    axes["map"].plot(runups[:, 0], runups[:, 1], "r+")
    axes["map"].set(xlim=(4.4, 5.4), ylim=(1, 2.7))


worst = max(errors.values())
finish(draw, (10, 5.5), f"RMS error at most {1e3 * worst:.2f} mm", worst <= TOLERANCE)
