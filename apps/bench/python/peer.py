"""Times one NumPy or SciPy call on a file, and prints the median in milliseconds as JSON."""

import io
import json
import statistics
import sys
import time

import numpy as np
import scipy
import scipy.signal


def loadtxt(path):
    with open(path, "rb") as file:
        content = file.read()
    return lambda: np.loadtxt(io.BytesIO(content), delimiter=",", skiprows=1)[:, 1].sum()


def welch(path):
    samples = np.fromfile(path)
    return lambda: scipy.signal.welch(samples, nperseg=4096)[1].sum()


def main():
    task, path, repeats = sys.argv[1:]
    run = {"loadtxt": loadtxt, "welch": welch}[task](path)
    checksum = float(run())
    times = []
    for _ in range(int(repeats)):
        start = time.perf_counter()
        run()
        times.append(1000 * (time.perf_counter() - start))
    versions = {"NumPy": np.__version__, "SciPy": scipy.__version__}
    print(json.dumps({"ms": statistics.median(times), "checksum": checksum, "versions": versions}))


main()
