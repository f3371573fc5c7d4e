"""Reads and fits noisy records of up to two million rows in a 256 MB heap, beside a SciPy script."""
import json
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.stats import gamma

SIZES = [10_000, 500_000, 1_000_000, 1_999_000]
ROUNDS = int(sys.argv[1]) if len(sys.argv) > 1 else 3
PEER = Path(__file__).with_name("peer.py")
SMALL_HEAP = {**os.environ, "RETORT_JAVA_OPTS": "-Xmx256m"}


def write_record(path, rows):
    """Four tanks that take 120 s, on a baseline of 452, with noise of 1% of the peak."""
    t = np.linspace(-60, 600, rows)
    signal = 452 + 1e5 * gamma.pdf(t, 4, scale=30) + np.random.default_rng(1).normal(0, 7.5, rows)
    np.savetxt(path, np.column_stack([t, signal]), fmt=["%.5f", "%.2f"], delimiter=",", header="Time (s),Signal", comments="")


def cpu_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def fastest(command):
    """The least CPU time of the rounds, and what the command printed."""
    times = []
    for _ in range(ROUNDS):
        start = cpu_seconds()
        done = subprocess.run(command, check=True, stdout=subprocess.PIPE, env=SMALL_HEAP)
        times.append(cpu_seconds() - start)
    return min(times), json.loads(done.stdout)


print(f"{'rows':>10}{'Retort (s)':>12}{'µs a further row':>18}{'SciPy (s)':>11}")
with tempfile.TemporaryDirectory() as folder:
    record = Path(folder) / "record.csv"
    previous = None
    for rows in SIZES:
        write_record(record, rows)
        ours, result = fastest([os.environ["RETORT"], "run", record, "--set", "fit=tanks-in-series", "--json"])
        theirs, expected = fastest([sys.executable, PEER, record])
        for name, estimate in result["fits"]["tanks-in-series"]["parameters"].items():
            # The two take their baselines from different rows, which is worth up to a few standard errors.
            if abs(estimate["value"] - expected[name]) > 4 * estimate["standardError"]:
                sys.exit(f"{name} differs at {rows} rows: {estimate['value']} here, {expected[name]} in SciPy")
        slope = f"{1e6 * (ours - previous[1]) / (rows - previous[0]):.2f}" if previous else ""
        print(f"{rows:10,}{ours:12.2f}{slope:>18}{theirs:11.2f}")
        previous = rows, ours
print(f"ratio {theirs / ours:.3f}")
