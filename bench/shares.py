"""Reads what `jfr print` writes, and charges each sample within a step to its innermost method of polyflux."""

import re
import sys
from collections import Counter

METHOD = re.compile(r"io\.polyflux\.[a-z.]+\.([A-Z][\w$]*\.[\w$]+)\(")

samples = Counter(
    METHOD.search(sample)[1]
    for sample in sys.stdin.read().split("jdk.ExecutionSample")
    if "Simulation.step(" in sample and "polyflux-warm-up" not in sample
)
total = sum(samples.values())
print(f"| Method | Share of {total} samples |\n|---|---|")
for method, count in samples.most_common(20):
    print(f"| {method} | {count / total:.1%} |")
