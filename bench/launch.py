"""The timings behind bench/launch."""

import json
import os
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path

TRIALS = int(os.environ.get("TRIALS", "5"))
OUT = Path("target/bench/launch.out")


def run(case, *flags):
    """The seconds of the whole process, and the summary's seconds."""
    shutil.rmtree(OUT, ignore_errors=True)
    started = time.perf_counter()
    subprocess.run(["./polyflux", "run", case, "--quiet", "--out", str(OUT), *flags], check=True, capture_output=True)
    return time.perf_counter() - started, json.loads((OUT / "summary.json").read_text())["seconds"]


def start():
    trials = [run("cases/dam-break.toml", "--set", "time.end=0.001") for _ in range(TRIALS)]
    whole = statistics.median(wall for wall, _ in trials)
    setup = statistics.median(seconds["setup"] for _, seconds in trials)
    print(f"A run of one step takes {whole:.2f} s from launch to exit, of which set-up is {setup:.2f} s.")


def frames():
    print("| Benchmark A after set-up, threads | First and last frame, s | 50 frames, s | Adds |\n|---|---|---|---|")
    for threads in ("1", "2"):
        # Trials take turns, so that a drift in the machine's speed hits both alike.
        trials = [[after_setup(threads, every) for every in (3, 0.06)] for _ in range(TRIALS)]
        few, many = map(statistics.median, zip(*trials))
        print(f"| {threads} | {few:.2f} | {many:.2f} | {many / few - 1:.0%} |")


def after_setup(threads, every):
    wall, seconds = run("bench/dam-break.toml", "--threads", threads, "--set", f"output.every={every}")
    return wall - seconds["setup"]


{"start": start, "frames": frames}[sys.argv[1]]()
