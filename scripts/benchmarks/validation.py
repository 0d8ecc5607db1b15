"""Integrates ValidationBenchmark's network with every stiff method of solve_ivp.

The file has the network, its inputs in each step of the twin, and the twin's temperatures. The
twin's accuracy is its largest error against a tight solution, over all masses at the scans. Prints
that error (K), then the best time (s), error and name of the fastest method to match it.
"""

import json
import os
import sys
import time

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
scans = step_s * np.arange(scan_steps, len(steps) + 1, scan_steps)


def slope(t, kelvin, given=None):
    a, b, q = given or inputs[min(int(t / step_s), len(inputs) - 1)]
    squares = kelvin * kelvin
    return a @ kelvin + b @ (squares * squares) + q


def jacobian(t, kelvin, given=None):
    a, b, _ = given or inputs[min(int(t / step_s), len(inputs) - 1)]
    return a + b * (4 * kelvin * kelvin * kelvin)


def solve(method, atol):
    span = (0, scans[-1])
    return solve_ivp(slope, span, start, method, scans, jac=jacobian, rtol=1e-10, atol=atol).y.T


def reference():
    kelvin, rows = start, []
    for given in inputs:
        solved = solve_ivp(
            slope, (0, step_s), kelvin, "LSODA", jac=jacobian, rtol=1e-10, atol=1e-5, args=(given,)
        )
        kelvin = solved.y[:, -1]
        rows.append(kelvin)
    return np.array(rows)[scan_steps - 1 :: scan_steps]


def timed(method, atol):
    began = time.process_time()
    solve(method, atol)
    return time.process_time() - began


exact = reference()
twin = np.array([step["kelvin"] for step in steps])[scan_steps - 1 :: scan_steps, mass]
accuracy = np.abs(twin - exact).max()
found = []
# The explicit methods are left out: the air's time constant of milliseconds makes them far slower.
for method in ("LSODA", "BDF", "Radau"):
    for atol in 10 ** np.arange(0.5, -5, -0.25):
        error = np.abs(solve(method, atol) - exact).max()
        if error <= accuracy:
            found.append((min(timed(method, atol) for _ in range(3)), error, method))
            break
seconds, error, method = min(found)
print(accuracy, seconds, error, method, scipy.__version__)
print(found, file=sys.stderr)
