"""Integrates ValidationBenchmark's network with every stiff method of solve_ivp.

The file has the network, its inputs in each step of the twin, and the twin's temperatures. The
twin's accuracy is its largest error against a tight solution, over all masses at the scans. Prints
that error (K); the best time (s), error and name of the fastest method to match it; SciPy's
version; and the best time with constant inputs.
"""

import json
import os
import sys
import timeit
from time import perf_counter as clock

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import scipy
from scipy.integrate import solve_ivp

with open(sys.argv[1], encoding="utf-8") as file:
    data = json.load(file)
step_s, steps, scan_steps = data["step_s"], data["steps"], data["steps_per_scan"]
capacity = np.array(data["capacities"])
mass = capacity > 0
start = np.array(data["start"])[mass]


def matrices(step):
    """A, B and q of dT/dt = A·T + B·T⁴ + q, which are made before any timing."""
    linear, fourth = np.zeros((2, len(mass), len(mass)))
    for link, g in zip(data["links"], step["coefficients"]):
        matrix, a, b = fourth if link["kind"] == "radiation" else linear, link["from"], link["to"]
        matrix[a, a] -= g
        matrix[b, a] += g
        if link["kind"] != "flow":
            matrix[a, b] += g
            matrix[b, b] -= g
    boundary = np.where(mass, 0, step["kelvin"])
    q = np.array(step["heat"]) + linear @ boundary + fourth @ boundary**4
    c = capacity[mass]
    return linear[mass][:, mass] / c[:, None], fourth[mass][:, mass] / c[:, None], q[mass] / c


inputs = [matrices(step) for step in steps]
# One copy of B stays in the cache, where the radiating links never change.
inputs = [(a, inputs[0][1] if np.array_equal(b, inputs[0][1]) else b, q) for a, b, q in inputs]
scans = step_s * np.arange(scan_steps, len(steps) + 1, scan_steps)


def slope(t, kelvin, given):
    a, b, q = given or inputs[min(int(t / step_s), len(inputs) - 1)]
    squares = kelvin * kelvin
    return a @ kelvin + b @ (squares * squares) + q


def jacobian(t, kelvin, given):
    a, b, _ = given or inputs[min(int(t / step_s), len(inputs) - 1)]
    return a + b * (4 * kelvin * kelvin * kelvin)


def stepwise(method, atol, deadline=np.inf):
    """Restarts at each change of the inputs, so that no step straddles one."""
    kelvin, rows = start, []
    first = None if method == "LSODA" else step_s
    for given in inputs:
        if clock() > deadline:
            raise TimeoutError
        options = {"jac": jacobian, "first_step": first, "args": (given,)}
        kelvin = solve_ivp(slope, (0, step_s), kelvin, method, rtol=1e-10, atol=atol, **options)
        kelvin = kelvin.y[:, -1]
        rows.append(kelvin)
    return np.array(rows)[scan_steps - 1 :: scan_steps]


def whole(method, atol, deadline=np.inf, given=None):
    def watched(t, kelvin, given):
        if clock() > deadline:
            raise TimeoutError
        return slope(t, kelvin, given)

    # An exception cannot pass quietly through LSODA's Fortran.
    function = slope if method == "LSODA" or deadline == np.inf else watched
    options = {"jac": jacobian, "args": (given,)}
    span = (0, scans[-1])
    return solve_ivp(function, span, start, method, scans, rtol=1e-10, atol=atol, **options).y.T


def steady(method, atol, deadline=np.inf):
    """An easier task: the last step's inputs throughout, so no controller and no disturbance."""
    return whole(method, atol, deadline, inputs[-1])


def fastest(ways, exact, accuracy):
    """Tightens each method until it is accurate enough, or slower than the best so far."""
    best = (np.inf, np.nan, "")
    # The explicit methods are left out: the air's short time constants make them far slower.
    for method in ("LSODA", "Radau", "BDF"):
        for way in ways:
            for atol in 10 ** np.arange(0.5, -6, -0.5):
                try:
                    began = clock()
                    error = np.abs(way(method, atol, began + 1.2 * best[0]) - exact).max()
                except TimeoutError:
                    break
                if error <= accuracy:
                    runs = timeit.repeat(lambda: way(method, atol), number=1, repeat=2)
                    best = min(best, (min(runs), error, method))
                    break
    return best


exact = stepwise("LSODA", 1e-4)
twin = np.array([step["kelvin"] for step in steps])[scan_steps - 1 :: scan_steps, mass]
accuracy = np.abs(twin - exact).max()
seconds, error, method = fastest((whole, stepwise), exact, accuracy)
steady_seconds, _, _ = fastest((steady,), steady("LSODA", 1e-6), accuracy)
print(accuracy, seconds, error, method, scipy.__version__, steady_seconds)
