"""Reads LogBenchmark's file with pandas or polars: read_log.py LIBRARY FILE.

Prints the first CPU time (s), the last sum, the version and the second time; nothing if Polars is not installed.
"""

import importlib
import importlib.util
import sys
import time

name, file = sys.argv[1:]
if name == "polars" and importlib.util.find_spec(name) is None:
    sys.exit()
library = importlib.import_module(name)
dates = {"parse_dates": [0]} if name == "pandas" else {"try_parse_dates": True}

times = []
for _ in range(2):
    start = time.process_time()
    table = library.read_csv(file, **dates)
    times.append(time.process_time() - start)
assert "datetime" in str(table["Time"].dtype).lower()
print(times[0], table[table.columns[-1]].sum(), library.__version__, times[1])
