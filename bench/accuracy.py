"""Plots error against time from the CSV of ErrorAgainstTime, and compares ADER with Runge-Kutta at equal error."""

import csv
import sys
from collections import defaultdict

import matplotlib
import numpy as np

matplotlib.use("Agg")
import matplotlib.pyplot as plt

COLOURS = {"muscl": "black", "weno": "tab:green", "cweno": "tab:blue", "dg": "tab:red"}
MARKERS = {"2": "o", "3": "^", "4": "s"}


def seconds_to_reach(error, runs):
    errors, seconds = np.log(sorted(runs)).T
    return np.exp(np.interp(np.log(error), errors, seconds))


def main(table, picture):
    curves = defaultdict(dict)
    with open(table, encoding="utf-8") as rows:
        for row in csv.DictReader(rows):
            steppers = curves[row["method"], row["order"]]
            steppers.setdefault(row["stepper"] == "ader", []).append((float(row["error"]), float(row["seconds"])))

    _, axes = plt.subplots(figsize=(7.5, 5), layout="constrained")
    print("| Method | Order | RMS error | Runge-Kutta (s) | ADER (s) |\n|---|---|---|---|---|")
    for (method, order), steppers in curves.items():
        for ader, runs in steppers.items():
            errors, seconds = zip(*runs)
            label = None if ader else f"{method} {order}"
            style = ":" if ader else "-"
            axes.loglog(seconds, errors, style, color=COLOURS[method], marker=MARKERS[order], markersize=4, label=label)
        if len(steppers) == 2:
            error = max(min(runs)[0] for runs in steppers.values())
            times = " | ".join(f"{seconds_to_reach(error, steppers[ader]):.2f}" for ader in (False, True))
            print(f"| {method} | {order} | {error:.1e} | {times} |")
    axes.set(xlabel="Solve time on one thread (s)", ylabel="RMS error of density", title="Isentropic vortex; dotted: ADER")
    axes.grid(alpha=0.3)
    axes.legend(title="Method, order", ncols=2)
    plt.savefig(picture, dpi=90)


if __name__ == "__main__":
    main(*sys.argv[1:])
