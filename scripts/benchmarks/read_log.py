"""Reads LogBenchmark's file with pandas. Prints the first CPU time (s), the last sum, the version and the second time."""

import sys
import time

import pandas as pd

times = []
for _ in range(2):
    start = time.process_time()
    table = pd.read_csv(sys.argv[1], parse_dates=[0])
    times.append(time.process_time() - start)
assert table.dtypes.iloc[0].kind == "M"
print(times[0], table.iloc[:, -1].sum(), pd.__version__, times[1])
