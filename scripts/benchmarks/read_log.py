"""Reads LogBenchmark's file with pandas. Prints the best CPU time (s), the last sum and the version."""

import sys
import time

import pandas as pd

times = []
for _ in range(2):
    start = time.process_time()
    table = pd.read_csv(sys.argv[1], parse_dates=[0])
    times.append(time.process_time() - start)
assert table.dtypes.iloc[0].kind == "M"
print(min(times), table.iloc[:, -1].sum(), pd.__version__)
