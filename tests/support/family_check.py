"""Solves seeded models of the families in `families/`, in tame and in wild units, against what is known of them.

The watch follows the planted point. No known point may beat a proven bound, and no reported point may beat the
optimum or the bound of the same model in other units.
"""

import argparse
import math
import sys
import time
import traceback
from collections import Counter
from contextlib import nullcontext
from random import Random
from unittest.mock import patch

from cross_check import FAULTS, TECHNIQUES, point_of, proven_bound, solve, value_of
from families import FAMILIES
from units import MAX_DECADES, in_other_units

from nlsolver.errors import CutOff, InputError
from nlsolver.methods import global_method

CPU_SECONDS = 0.25
TAME_SHARE = 0.25  # of the models with a known optimum, which are solved only once
BOUND_MARGIN = 1e-6  # a planted point holds its rows only up to rounding
POINT_MARGIN = 1e-4  # what the feasibility tolerance may be worth in the objective


def planted_model(family, seed):
    return FAMILIES[family].build(Random(f"{family} {seed}"))


def check(family, seed, decades=MAX_DECADES, seconds=CPU_SECONDS):
    """The verdict on one model, and a word on it."""
    planted = planted_model(family, seed)
    if value_of(planted.problem, planted.point) == math.inf:
        return "CRASH", "the family's planted point is not feasible"
    random = Random(seed)
    decades = min(decades, getattr(FAMILIES[family], "MAX_DECADES", decades))
    spreads = [0, decades]
    if planted.is_optimal:
        spreads = [0 if random.random() < TAME_SHARE else decades]
    try:
        answers = [_answer(family, planted, spread, random, seconds) for spread in spreads]
    except CutOff as reason:
        return "CUT OFF", str(reason)
    except InputError as reason:
        return "refused", str(reason)
    except Exception:  # noqa: BLE001 (a crash is a finding)
        return "CRASH", traceback.format_exc(-3)
    if fault := _fault(planted, answers):
        return "WRONG", fault
    result, _ = answers[-1]
    return str(result.status), f"objective {result.objective}, bound {result.bound}"


def _answer(family, planted, decades, random, seconds):
    """The result in units of up to that many decades, and its point's value as a minimum, or None without a point."""
    problem, units = in_other_units(planted.problem, random, decades)
    watched = [value / unit for value, unit in zip(planted.point, units, strict=True)]
    if value_of(problem, watched) == math.inf:
        watched = None  # rounding has taken it off the edge of a domain
    options = {}
    if random.random() < 0.3:
        options = {name: random.random() < 0.7 for name in TECHNIQUES if name != "scaling"}
        options["method"] = random.choices(["global", "lago", "local"], [8, 1, 1])[0]
    options |= getattr(FAMILIES[family], "OPTIONS", {})
    with _early_hand_over(random), getattr(FAMILIES[family], "patched", nullcontext)():
        result = solve(problem, watched, seconds, **options)
    point = point_of(problem, result)
    return result, None if point is None else value_of(problem, point)


def _early_hand_over(random):
    """Half of the solves give the tree no first turn, so that HiGHS's MIP solver gets the model."""
    return patch.object(global_method, "FIRST_TURN", random.choice([0, global_method.FIRST_TURN]))


def _fault(planted, answers):
    """What is wrong with the answers, or None."""
    known = value_of(planted.problem, planted.point)
    bound = max(proven_bound(result) for result, _ in answers)
    if bound > known + BOUND_MARGIN * (1 + abs(known)):
        return f"the planted point's {known} beats the proven bound {bound}"
    floor = known if planted.is_optimal else bound
    for result, value in answers:
        if result.status == "unbounded" and floor > -math.inf:
            return f"a model with the bound {floor} is called unbounded"
        if value == math.inf:
            return "the reported point fails the check"
        if value is not None and value < floor - POINT_MARGIN * (1 + abs(floor)):
            return f"the reported {value} ({result.status}) is better than the bound or optimum {floor}"
    return None


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("families", nargs="*", default=list(FAMILIES), help="all, unless some are named")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--models", type=int, default=1000, help="in all; the families take turns")
    parser.add_argument("--decades", type=int, default=MAX_DECADES, help="of the units; 0 keeps them tame")
    parser.add_argument("--seconds", type=float, default=CPU_SECONDS, help="of CPU time for a solve")
    given = parser.parse_args()
    tallies = {family: Counter() for family in given.families}
    seconds = Counter()
    for seed in range(given.first, given.first + given.models):
        family = given.families[seed % len(given.families)]
        began = time.process_time()
        verdict, detail = check(family, seed, given.decades, given.seconds)
        seconds[family] += time.process_time() - began
        tallies[family][verdict] += 1
        if verdict in (*FAULTS, "refused", "numerical_trouble"):
            print(family, seed, verdict, detail, flush=True)  # noqa: T201
    for family, tally in tallies.items():
        print(f"{family:24} {seconds[family]:6.1f} s  {dict(tally.most_common())}")  # noqa: T201
    return any(tally[fault] for tally in tallies.values() for fault in FAULTS)


if __name__ == "__main__":
    sys.exit(main())
