"""The steady state of a compartment model by Newton's method in SciPy, with a sparse Jacobian.

    baseline.py SCENARIO SOLVER

Reads the scenario's tanks and flows from CSV, and prints the outlet as JSON. SOLVER is "direct" (SuperLU) or "iterative"
(BiCGStab, preconditioned by the inverse of each tank's own block). The kinetics are mass action.
"""
import csv
import json
import sys
from pathlib import Path

import numpy as np
import scipy.sparse as sparse
import scipy.sparse.linalg as linalg

# Pivoting on the diagonal keeps the minimum-degree order, which is several times faster here than the default.
ORDERING = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}

path = Path(sys.argv[1])
scenario = json.loads(path.read_text())
tanks = list(csv.DictReader(open(path.parent / scenario["rtd"]["tanks"])))
index = {tank["name"]: i for i, tank in enumerate(tanks)}
volume = np.array([float(tank["volume"]) for tank in tanks])
fed, drawn, entries = np.zeros(len(tanks)), np.zeros(len(tanks)), []
for flow in csv.DictReader(open(path.parent / scenario["rtd"]["flows"])):
    rate = float(flow["rate"])
    if flow["to"] == "outlet":
        drawn[index[flow["from"]]] += rate
        continue
    to = index[flow["to"]]
    entries.append((-rate / volume[to], to, to))
    if flow["from"] == "inlet":
        fed[to] += rate / volume[to]
    else:
        entries.append((rate / volume[to], to, index[flow["from"]]))
values, rows, columns = zip(*entries)
transport = sparse.csr_matrix((values, (rows, columns)))

sides = [[side.split(" + ") for side in reaction["equation"].split(" -> ")] for reaction in scenario["reactions"]]
species = list(dict.fromkeys([*scenario["feed"], *(name for pair in sides for side in pair for name in side)]))
n = len(species)
feed = np.array([scenario["feed"].get(name, 0.0) for name in species])
whole = sparse.kron(transport, sparse.identity(n), format="csr")


def chemistry(c):
    """The net rates at each tank, and their Jacobian blocks."""
    rates, blocks = np.zeros_like(c), np.zeros((len(c), n, n))
    for reaction, (left, right) in zip(scenario["reactions"], sides):
        used = [species.index(name) for name in left]
        change = np.array([right.count(name) - left.count(name) for name in species])
        rates += np.outer(reaction["k"] * c[:, used].prod(axis=1), change)
        for position, j in enumerate(used):
            others = used[:position] + used[position + 1 :]
            blocks[:, :, j] += np.outer(reaction["k"] * c[:, others].prod(axis=1), change)
    return rates, blocks


def block_diagonal(blocks):
    return sparse.bsr_matrix((blocks, np.arange(len(blocks)), np.arange(len(blocks) + 1))).tocsr()


def solve(blocks, residual):
    jacobian = whole + block_diagonal(blocks)
    if sys.argv[2] == "direct":
        return linalg.splu(jacobian.tocsc(), **ORDERING).solve(residual)
    own = np.linalg.inv(blocks + transport.diagonal()[:, None, None] * np.identity(n))
    size = np.linalg.norm(residual)
    return size * linalg.bicgstab(jacobian, residual / size, M=block_diagonal(own), atol=1e-6)[0]


c = np.tile(feed, (len(tanks), 1))
for _ in range(100):
    rates, blocks = chemistry(c)
    step = solve(blocks, -(transport @ c + np.outer(fed, feed) + rates).ravel()).reshape(c.shape)
    c = np.where(c + step < 0, 0.03 * c, c + step)
    if abs(step).max() < 1e-8:
        break
else:
    sys.exit("Newton's method did not converge")
print(json.dumps(dict(zip(species, drawn @ c / drawn.sum()))))
