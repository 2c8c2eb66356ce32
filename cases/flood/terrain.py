"""Prints the terrain of an imaginary valley as an ESRI ASCII grid: python3 terrain.py > terrain.asc"""
from math import cos, exp, pi, sin

WEST, SOUTH, PIXEL, COLUMNS, ROWS = 480_000, 6_000_000, 4, 150, 75


def ground(x, y):
    plain = 20 - 0.002 * x + 0.08 * sin(x / 23) * sin(y / 17 + x / 61)
    river = 2 * exp(-((y - 95 + 28 * cos(2 * pi * x / 300)) / 12) ** 2)
    south_side = 4 * max(0, 1 - y / (50 + 15 * sin(x / 70))) ** 2
    # The north side falls back round the village.
    foot = 150 + 80 * exp(-((x - 300) / 170) ** 4)
    north_side = 5 * (1 - exp(-(max(0, y - foot) / 70) ** 2))
    return plain - river + south_side + north_side


print(f"ncols {COLUMNS}\nnrows {ROWS}\nxllcorner {WEST}\nyllcorner {SOUTH}\ncellsize {PIXEL}")
for row in reversed(range(ROWS)):
    print(*(f"{ground(PIXEL * (column + 0.5), PIXEL * (row + 0.5)):.2f}" for column in range(COLUMNS)))
