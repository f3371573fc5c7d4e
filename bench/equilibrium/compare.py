"""Two sweeps, solved warm and cold by Retort and by NASA CEA2."""
import itertools
import json
import os
import resource
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
from cea import Cea

HERE = Path(__file__).resolve().parent
ROUNDS = 5
WARM_UP_ROUNDS = 10
ATOMS = {"CH4": {"C": 1, "H": 4}, "O2": {"O": 2}, "N2": {"N": 2}, "C": {"C": 1}, "H": {"H": 1}, "O": {"O": 1}}
COMPARED = ["H2O", "CO2", "CO", "H2", "O2", "CH4", "OH"]
# CEA stops at steps of 5e-6.
AGREEMENT = 2e-5


def states(scenario):
    """The temperature, pressure and feed of each point, in the sweep's order."""
    assert scenario["pressure"] == "1 atm"
    axes = [np.linspace(axis["from"], axis["to"], axis["points"]).tolist() for axis in scenario["sweep"].values()]
    for values in itertools.product(*axes):
        swept = dict(zip(scenario["sweep"], values))
        feed = {name: swept.get(f"feed.{name}", moles) for name, moles in scenario["feed"].items()}
        yield swept.get("temperature", scenario["temperature"]), 101325, feed


def atoms(feed):
    totals = {}
    for name, moles in feed.items():
        for element, count in ATOMS[name].items():
            totals[element] = totals.get(element, 0) + count * moles
    return totals


def whole_command(workload):
    """Seconds from start to exit, and seconds of CPU."""
    start, before = time.perf_counter(), resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([os.environ["RETORT"], "run", workload, "--threads", "1"], check=True, capture_output=True,
                   env={**os.environ, "JAVA_TOOL_OPTIONS": "-Xmx128m"})
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.perf_counter() - start, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compare(workload, folder):
    """Prints the figures of one sweep, and returns its warm ratio."""
    scenario = json.loads(workload.read_text())
    points = list(states(scenario))
    table = Path(folder, "points.txt")
    table.write_text("".join(" ".join(map(repr, [t, p, *feed.values()])) + "\n" for t, p, feed in points))
    points = [(t, p, atoms(feed)) for t, p, feed in points]
    cea = Cea(points[0][2], folder)
    command = ["java", "-XX:+UseSerialGC", "-Xmx128m", "-cp", os.environ["BENCH_CLASSPATH"],
               "retort.bench.EquilibriumSweep", table, *scenario["feed"]]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as java:
        def ask(question):
            print(question, file=java.stdin, flush=True)
            return [float(word) for word in java.stdout.readline().split()]

        for _ in range(WARM_UP_ROUNDS):
            for question in ("warm", "cold", "warm data", "cold data"):
                ask(question)
        fractions = np.reshape(ask("fractions " + " ".join(COMPARED)), (len(points), len(COMPARED)))
        print(f"{workload.stem}: {len(points)} points, {cea.gases} gases")
        ratios = {}
        for start in ("warm", "cold"):
            # The two alternate, so that a busy moment costs both alike.
            rounds = [(ask(start), ask(start + " data"), cea.sweep(points, start == "warm", COMPARED))
                      for _ in range(ROUNDS)]
            ours, with_data, theirs = (min(result[0] for result in column) for column in zip(*rounds))
            (_, iterations, certificate), _, (_, peer) = rounds[-1]
            difference = np.nanmax(abs(peer - fractions))
            ratios[start] = theirs / ours
            print(f"  {start}  CEA2 {theirs:6.2f} us  Retort {ours:5.2f} us  {theirs / ours:4.1f} times"
                  f"  (with the polynomials {with_data:5.2f} us, {theirs / with_data:.1f} times)\n"
                  f"        {iterations:.1f} iterations, worst certificate {certificate:.0e},"
                  f" fractions differ by {difference:.0e}, CEA2 failed on {np.isnan(peer[:, 0]).sum()}")
            if not difference < AGREEMENT:
                raise SystemExit("Retort and CEA2 disagree")
    print("  whole command, one thread, 128 MB heap: %.2f s, %.2f s of CPU" % whole_command(workload))
    return ratios["warm"]


with tempfile.TemporaryDirectory() as scratch:
    print(f"ratio {min(compare(HERE / name, scratch) for name in ('gas.json', 'carbon.json')):.2f}")
