"""Usage: matrix cutoff output. All pairs in float32, by row blocks of the upper triangle."""
import sys
import time

import numpy as np
import pandas as pd

BLOCK = 1024

path, cutoff, output = sys.argv[1], np.float32(sys.argv[2]), sys.argv[3]
table = pd.read_csv(path, sep="\t", index_col=0)
names = table.index.to_numpy()
x = np.ascontiguousarray(table.to_numpy(np.float32))
del table
begun = time.perf_counter()
x -= x.mean(axis=1, keepdims=True)
x /= np.sqrt(np.einsum("ij,ij->i", x, x))[:, None]

room = np.empty(BLOCK * len(x), np.float32)
found = []
for start in range(0, len(x), BLOCK):
    rows, rest = x[start : start + BLOCK], x[start:]
    r = np.matmul(rows, rest.T, out=room[: len(rows) * len(rest)].reshape(len(rows), -1))
    a, b = np.divmod(np.flatnonzero(r >= cutoff), len(rest))
    a, b = a[a < b], b[a < b]
    found.append((a + start, b + start, r[a, b]))
a, b, r = map(np.concatenate, zip(*found))
print("computing", time.perf_counter() - begun)
with open(output, "w") as file:
    file.write("a\tb\tr\n")
    file.writelines(map("%s\t%s\t%.7f\n".__mod__, zip(names[a], names[b], r.tolist())))
