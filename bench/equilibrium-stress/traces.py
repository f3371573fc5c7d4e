"""Checks every amount in relative terms: polishes Retort's answers by Newton's method at 400 digits, and compares."""
import json
import sys

from mpmath import mp, mpf

mp.dps = 400
SMALLEST = 1e-250  # Below it, what a species is balanced against may have underflowed.
TOLERANCE = 1e-8
MOST_SPECIES = 150


def decimal(number):
    """Feeds and formulas were meant as short decimals, so 0.1 + 0.2 is exactly 0.3."""
    return mpf(f"{number:.12g}")


def polish(case):
    """The amounts of the species that are present, from the conditions of the minimum in the stated balances."""
    present = [j for j, moles in enumerate(case["moles"]) if moles > 0]
    m = len(case["potentials"])
    place = {phase: m + q for q, phase in enumerate(sorted({case["phase"][j] for j in present}))}
    parts = {j: [(i, decimal(p)) for i, p in enumerate(case["composition"][j]) if p] for j in present}
    totals = [sum(decimal(moles) * decimal(formula[i]) for moles, formula in zip(case["feeds"], case["formulas"]))
              for i in range(m)]
    unknowns = [mpf(potential) for potential in case["potentials"]]
    unknowns += [mp.log(sum(case["moles"][j] for j in present if case["phase"][j] == phase)) for phase in place]
    for _ in range(40):
        residual = mp.matrix([-total for total in totals] + [-1] * len(place))
        # Free potentials make the equations singular. This holds them, and is far below any amount that is compared.
        jacobian = mp.diag([mpf(10) ** -330] * m + [-mpf(10) ** -330] * len(place))
        moles = {}
        for j in present:
            k = place[case["phase"][j]]
            fraction = mp.exp(sum(unknowns[i] * p for i, p in parts[j]) - case["c"][j])
            moles[j] = fraction * mp.exp(unknowns[k])
            residual[k] += fraction
            for i, p in parts[j]:
                residual[i] += p * moles[j]
                jacobian[k, i] += p * fraction
                jacobian[i, k] += p * moles[j]
                for other, q in parts[j]:
                    jacobian[i, other] += p * q * moles[j]
        step = mp.lu_solve(jacobian, residual)
        unknowns = [unknown - change for unknown, change in zip(unknowns, step)]
        if max(abs(change) for change in step) < 1e-30:
            return moles
    return None


def main(path, count):
    cases = [case for case in map(json.loads, open(path)) if case and any(case["moles"])]
    cases = [case for case in cases if len(case["moles"]) <= MOST_SPECIES][:count]
    worst, smallest, compared, failures = 0, 1, 0, 0
    for case in cases:
        exact = polish(case) or {}
        errors = {j: abs(case["moles"][j] / moles - 1) for j, moles in exact.items() if moles > SMALLEST}
        error = float(max(errors.values(), default="inf"))
        if error > TOLERANCE:
            failures += 1
            print(f"seed {case['seed']}: an amount is off by {error:.1e}")
            continue
        worst, compared = max(worst, error), compared + len(errors)
        smallest = min(smallest, *(case["moles"][j] for j in errors))
    print(f"{len(cases)} answers against mpmath: {failures} failures; {compared} amounts down to {smallest:.0e} mol,"
          f" the worst off by {worst:.0e} of itself")
    sys.exit(failures > 0)


main(sys.argv[1], int(sys.argv[2]))
