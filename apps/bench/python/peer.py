"""Times one NumPy or SciPy call on a file, and prints the median in milliseconds as JSON."""

import io
import json
import statistics
import sys
import time

import numpy as np
import scipy
import scipy.optimize
import scipy.signal


def loadtxt(path):
    with open(path, "rb") as file:
        content = file.read()
    return lambda: np.loadtxt(io.BytesIO(content), delimiter=",", skiprows=1)[:, 1].sum()


def welch(path):
    samples = np.fromfile(path)
    return lambda: scipy.signal.welch(samples, nperseg=4096)[1].sum()


def box_stats(path):
    samples = np.fromfile(path)

    def run():
        q1, median, q3 = np.quantile(samples, [0.25, 0.5, 0.75])
        is_inside = (samples >= q1 - 1.5 * (q3 - q1)) & (samples <= q3 + 1.5 * (q3 - q1))
        low = samples.min(where=is_inside, initial=q1)
        high = samples.max(where=is_inside, initial=q3)
        return samples.mean() + q1 + median + q3 + low + high + len(samples[~is_inside])

    return run


def histogram(path):
    samples = np.fromfile(path)
    return lambda: np.histogram(samples, 100)[0].max()


def curve_fit(path):
    """The file holds the start of four parameters, then x, then y."""
    numbers = np.fromfile(path)
    x, y = numbers[4:].reshape(2, -1)

    def model(x, a, m, s, c):
        return a * np.exp(-((x - m) ** 2) / (2 * s**2)) + c

    return lambda: scipy.optimize.curve_fit(model, x, y, numbers[:4])[0].sum()


TASKS = {task.__name__: task for task in (loadtxt, welch, box_stats, histogram, curve_fit)}


def main():
    task, path, repeats = sys.argv[1:]
    run = TASKS[task](path)
    checksum = float(run())
    times = []
    for _ in range(int(repeats)):
        start = time.perf_counter()
        run()
        times.append(1000 * (time.perf_counter() - start))
    versions = {"NumPy": np.__version__, "SciPy": scipy.__version__}
    print(json.dumps({"ms": statistics.median(times), "checksum": checksum, "versions": versions}))


main()
