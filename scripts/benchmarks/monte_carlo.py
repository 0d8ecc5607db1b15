"""MonteCarloBenchmark's budget in NumPy. Prints the best time (s), the half-width and the version."""

import sys
import time

import numpy as np


def evaluate(trials, seed):
    random = np.random.default_rng(seed)
    y = np.zeros(trials)
    for half_width in (1.5, 0.7, 0.9, 0.95, 0.1):
        y += random.uniform(-half_width, half_width, trials)
    for standard in (0.3, 0.1702, 0.8414):
        y += random.normal(0, standard, trials)
    value, standard = y.mean(), y.std(ddof=1)
    # Both intervals end in the outer 5 %, so only the tails are sorted.
    outside = trials - round(0.95 * trials)
    y.partition((outside, trials - outside))
    low, high = np.sort(y[:outside]), np.sort(y[-outside:])
    middle, shortest = (outside - 1) // 2, np.argmin(high - low)
    return value, standard, (low[middle], high[middle]), (low[shortest], high[shortest])


times = []
for run in range(3):
    start = time.perf_counter()
    _, _, symmetric, _ = evaluate(int(sys.argv[1]), run)
    times.append(time.perf_counter() - start)
print(min(times), (symmetric[1] - symmetric[0]) / 2, np.__version__)
