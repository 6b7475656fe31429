"""Recover a sparse code's light checks from the code itself, however its rows were given.

The words that come out always span the code that went in. So a light word that is missed costs
time, and never truth.
"""

from collections.abc import Callable, Sequence
from itertools import groupby
from math import comb, inf
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.binary import Echelon, set_bits, transpose
from dgcodes._algebra.limbs import from_limbs, to_limbs
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance.decoding import decode, random_sets
from dgcodes._distance.information_sets import InformationSet, weights_of
from dgcodes._distance.listing_kernels import Goal
from dgcodes._distance.problem import Problem, syndromes_of_points

# Decoding hardly finds a heavier check, and clusters would hardly gain by it.
_HEAVIEST = 24
_MOST_ROUNDS = 400
# A round meets a check of weight 6 one time in three, so these make a miss 600 times rarer.
_EXTRA_ROUNDS = 16
# Even a dense code may have this many unusually light words.
_LIGHT_BY_CHANCE = 2
# In a sparse code, each round of decoding finds at least this share of a light basis.
_LEAST_SHARE_OF_A_ROUND = 0.01
# Measured: what a round costs in Python, for each dimension.
_COST_OF_SIFTING_A_ROW = 10_000
# At most this many words are kept for each dimension.
_MOST_REDUNDANCY = 4


class LightSpan(NamedTuple):
    """Words that span a code, the lightest first."""

    basis: list[int]
    # Those outside the span of all lighter words. Unlike a basis they share the code's symmetry,
    # unless there are too many to keep.
    essential: list[int]


def _sift(words: Sequence[int], space: Space) -> LightSpan:
    """Pick a lightest basis and the essential words from words that span the code."""
    span = Echelon()
    basis: list[int] = []
    essential: list[int] = []
    for _, same_weight in groupby(sorted(words, key=space.weight), space.weight):
        outside_lighter = [word for word in same_weight if word not in span]
        for word in outside_lighter:
            is_independent = span.add(word)
            if is_independent:
                basis.append(word)
            if is_independent or len(essential) < _MOST_REDUNDANCY * space.k:
                essential.append(word)
        if span.rank == space.k:
            break
    return LightSpan(basis, essential)


def _candidates(chosen: InformationSet, space: Space, basis: Sequence[int]) -> Ints:
    """Return the words of one round of decoding that may be essential."""
    heaviest = space.weight(basis[-1])
    terms = chosen.blocks.terms
    # A word as heavy as the heaviest of the basis is wanted only if that is light.
    max_term_weight = heaviest if heaviest <= _HEAVIEST else heaviest - 1
    light_terms = terms[weights_of(terms) <= max_term_weight]
    # Below twice a light word's weight, the many sums of two light words stay out.
    first_quartile = space.weight(basis[len(basis) // 4])
    max_weight = min(heaviest, _HEAVIEST, 2 * first_quartile - 1)
    goal = Goal(max_weight, only_lighter=False, logicals=to_limbs([], space.n))
    sums = decode(chosen, goal, room=_MOST_REDUNDANCY * space.k).words
    return np.concatenate([light_terms, sums])


def _unusually_light(space: Space) -> int:
    """Return the greatest weight up to which a random code of this size would have no word."""
    parts = space.css_parts()
    is_binary = parts is not None and space.k in (parts.x.k, parts.z.k)
    alphabet = 2 if is_binary else 4
    vectors = 0
    for weight in range(1, _HEAVIEST + 1):
        vectors += comb(space.n, weight) * (alphabet - 1) ** weight
        if vectors << space.k >= alphabet**space.n:
            return weight - 1
    return _HEAVIEST


def _looks_dense(space: Space, basis: Sequence[int], rounds: int) -> bool:
    """Decide whether unusually light words turn up too slowly to make a basis."""
    light = _unusually_light(space)
    found = sum(space.weight(word) <= light for word in basis)
    due_by_now = _LIGHT_BY_CHANCE + rounds * _LEAST_SHARE_OF_A_ROUND * space.k
    enough = space.k / 4  # to call the code sparse, however long the rest takes
    return found < min(due_by_now, enough)


def _check_time() -> None:
    current_budget().check()


def recover_light_words(
    space: Space,
    max_cost: float = inf,
    report: Callable[[], None] = _check_time,
    most_rounds: float = _MOST_ROUNDS,
) -> LightSpan | None:
    """Decode until the essential words stop changing, or return None for a dense code.

    One missing check would hide the symmetry. Each round meets a given check with the same
    chance, so the search goes on for as many rounds again as it took to meet the last new one.
    It stops sooner after `most_rounds`, or once it has cost about `max_cost`. `report` shows
    progress, and looks at the time limit.
    """
    if space.k == 0:
        return LightSpan([], [])
    known = _sift(space.rows, space)
    seen = set(space.rows)
    last_news = 0
    most_rounds = min(most_rounds, max_cost / (_COST_OF_SIFTING_A_ROW * space.k))
    for rounds, chosen in enumerate(random_sets(space), 1):
        report()
        candidates = from_limbs(_candidates(chosen, space, known.basis), space.n)
        fresh = [word for word in dict.fromkeys(candidates) if word not in seen]
        if fresh:
            seen.update(fresh)
            known = _sift([*known.essential, *fresh], space)
            news = set(fresh).intersection(known.essential)
            if any(space.weight(word) <= _HEAVIEST for word in news):
                last_news = rounds
        if _looks_dense(space, known.basis, rounds):
            return None
        if rounds >= min(2 * last_news + _EXTRA_ROUNDS, most_rounds):
            break
    return known


def _under_cap(checks: Sequence[int], members: Sequence[list[int]], cap: int, k: int) -> list[int]:
    """Pick checks greedily so that no point fails more than `cap`; nothing if they do not span.

    The independent checks come first, so that no redundant one takes their room.
    """
    load: dict[int, int] = {}
    span = Echelon()
    picked: dict[int, None] = {}
    for must_be_independent in (True, False):
        for check, points in zip(checks, members, strict=True):
            if check in picked or any(load.get(point) == cap for point in points):
                continue
            is_independent = span.add(check)
            if is_independent or not must_be_independent:
                picked[check] = None
                for point in points:
                    load[point] = load.get(point, 0) + 1
        if span.rank < k:
            return []
    return list(picked)


def members_of(checks: Sequence[int], problem: Problem) -> list[list[int]]:
    """Return, for each check, the problem's points that fail it."""
    syndromes = syndromes_of_points(checks, problem.space.n)
    masks = transpose([syndromes[point] for point in problem.points], len(checks))
    return [[problem.points[i] for i in set_bits(mask)] for mask in masks]


def spread_checks(light: LightSpan, problem: Problem) -> list[int]:
    """Choose checks that span the same code, and of which each point fails few."""
    if len(light.essential) == len(light.basis):
        return light.basis
    members = members_of(light.essential, problem)
    cap = 2
    while True:
        picked = _under_cap(light.essential, members, cap, len(light.basis))
        if picked:
            return picked
        current_budget().check()
        cap += 1 + cap // 4
