# Usage: matrix. Reads it with pandas, and prints its shape and the seconds that reading alone took.
import sys
import time

import pandas

start = time.perf_counter()
table = pandas.read_csv(sys.argv[1], sep="\t", index_col=0)
print(*table.shape, time.perf_counter() - start)
