"""The timing and the heap measurement behind bench/ranks. MPIRUN names the launcher and its flags."""

import json
import os
import shlex
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path

MPIRUN = shlex.split(os.environ.get("MPIRUN", "mpirun --allow-run-as-root --oversubscribe --bind-to none"))
TRIALS = int(os.environ.get("TRIALS", "5"))
OUT = Path("target/bench/ranks.out")
JCMD = os.path.join(os.environ["JAVA_HOME"], "bin", "jcmd") if "JAVA_HOME" in os.environ else "jcmd"


def command(ranks, threads, case, *flags):
    shutil.rmtree(OUT, ignore_errors=True)
    launcher = [*MPIRUN, "-n", str(ranks)] if ranks > 1 else []
    return [*launcher, "./polyflux", "run", str(case), "--quiet", "--out", str(OUT), "--threads", str(threads), *flags]


def seconds(ranks, threads):
    subprocess.run(command(ranks, threads, "bench/dam-break.toml"), check=True, capture_output=True)
    return json.loads((OUT / "summary.json").read_text())["seconds"]


def timing():
    # Trials take turns, so that a drift in the machine's speed hits both alike.
    trials = [(seconds(1, 2), seconds(2, 1)) for _ in range(TRIALS)]
    print("| Benchmark A | 1 rank of 2 threads, s | 2 ranks of 1 thread, s | Ratio |\n|---|---|---|---|")
    for part in ("setup", "solve"):
        threads, ranks = (statistics.median(trial[side][part] for trial in trials) for side in (0, 1))
        print(f"| {part} | {threads:.2f} | {ranks:.2f} | {ranks / threads:.2f} |")


def jvms(pid):
    """A process and its descendants, as far as they are JVMs."""
    own = [pid] if Path(f"/proc/{pid}/comm").read_text().strip() == "java" else []
    children = [int(child) for task in Path(f"/proc/{pid}/task").glob("*/children") for child in task.read_text().split()]
    return own + [jvm for child in sorted(children) for jvm in jvms(child)]


def live_bytes(pid):
    histogram = subprocess.run([JCMD, str(pid), "GC.class_histogram"], check=True, capture_output=True, text=True)
    return int(histogram.stdout.split()[-1])


def heaps(ranks, case):
    """The live heap of each rank while it steps, once the first frame is written."""
    run = subprocess.Popen(command(ranks, 1, case), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        while not (OUT / "solution.pvd").exists():
            if run.poll() is not None:
                sys.exit(f"{shlex.join(run.args)} failed")
            time.sleep(0.2)
        time.sleep(1)
        return [live_bytes(pid) for pid in jvms(run.pid)]
    finally:
        run.terminate()
        run.wait()


def heap():
    case = OUT.with_name("two-million.toml")
    rectangle = "rectangle = { x = [-25, 25], y = [-25, 25], cells = [1000, 1000] }"
    text = Path("bench/dam-break.toml").read_text().split("[exact]")[0]
    case.write_text(text.replace('file = "../target/bench/basin.msh"', rectangle).replace("boundary.wall", "boundary.default"))
    [single] = heaps(1, case)
    print(f"| 2,000,000 triangles | Live heap, MB | Share |\n|---|---|---|\n| One process | {single / 1e6:.0f} | |")
    for rank, used in enumerate(heaps(4, case)):
        print(f"| Rank {rank} of 4 | {used / 1e6:.0f} | {used / single:.0%} |")


{"time": timing, "heap": heap}[sys.argv[1]]()
