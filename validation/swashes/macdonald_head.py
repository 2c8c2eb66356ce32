#!/usr/bin/python3
"""Prints the definition of `head` in each MacDonald case file.

The bed is the energy head less the depth and the velocity head. The energy head is an integral of
the friction slope and of the rain's drag, with no closed form, so it is given as a Chebyshev series.
"""
import textwrap

import numpy as np
from numpy.polynomial import Chebyshev

G = 9.81
K = (4 / G) ** (1 / 3)
SMALLEST_TERM = 1e-8


def subcritical(x):
    return K * (1 + np.exp(-16 * (x / 1000 - 0.5) ** 2) / 2)


def supercritical(x):
    return K * (1 - np.exp(-36 * (x / 1000 - 0.5) ** 2) / 5)


def before_jump(x):
    return K * (0.9 - np.exp(-x / 250) / 6)


def after_jump(x):
    e = np.exp(-20 * (x / 1000 - 0.5))
    return K * (1 - 0.348427 * e + 0.552264 * e**2 - 0.55558 * e**3 + 0.8 * np.exp(x / 1000 - 1))


def head(depth, n, q0, rain, start=0, end=1000, last_bed=0):
    """The series on [start, end], and the bed at its start."""

    def specific_energy(x):
        return depth(x) + (q0 + rain * x) ** 2 / (2 * G * depth(x) ** 2)

    def slope(x):
        q, h = q0 + rain * x, depth(x)
        return -((n * q) ** 2) / h ** (10 / 3) - q * rain / (G * h**2)

    series = Chebyshev.interpolate(slope, 100, [start, end]).integ(lbnd=end) + last_bed + specific_energy(end)
    return series, series(start) - specific_energy(start)


def show(case, name, series):
    terms = [f"{c:+.9f}*cos({k}*a)" for k, c in enumerate(series.coef) if abs(c) > SMALLEST_TERM]
    lines = textwrap.fill(" ".join(terms).lstrip("+"), 116, initial_indent="  ", subsequent_indent="  ")
    print(f'# {case}\n{name} = """\n{lines}"""\n')


if __name__ == "__main__":
    show("macdonald-subcritical", "head", head(subcritical, 0.033, 2, 0)[0])
    show("macdonald-supercritical", "head", head(supercritical, 0.04, 2.5, 0)[0])
    show("macdonald-rain-subcritical", "head", head(subcritical, 0.033, 1, 0.001)[0])
    show("macdonald-rain-supercritical", "head", head(supercritical, 0.04, 2.5, 0.001)[0])
    lower, bed_at_jump = head(after_jump, 0.0218, 2, 0, start=500)
    show("macdonald-jump", "head_before", head(before_jump, 0.0218, 2, 0, end=500, last_bed=bed_at_jump)[0])
    show("macdonald-jump", "head_after", lower)
