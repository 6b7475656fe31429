"""Walk one level of an information set, in tasks that are short enough to stop between."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance.costs import LARGE, SetShape, plan_level
from dgcodes._distance.information_sets import InformationSet
from dgcodes._distance.listing_kernels import Goal, Piece
from dgcodes._distance.passes import Pass, join_passes, listing_pass

# About a hundredth of a second.
_TASK_COST = 1 << 25
# A task that keeps every light word is this many times smaller, so that its words fit in memory.
_SMALLER_IF_ALL_ARE_KEPT = 32
_FIRST_ROOM_IN_LIMBS = 1 << 13
# A sum of the free rows costs as much as this many words, however few terms follow it.
_COST_OF_A_GRAY_STEP = 16


class Found(NamedTuple):
    """The words that some work has found, as rows of limbs, and what it cost."""

    words: Ints
    cost: float


class _Task(NamedTuple):
    way: Pass
    piece: Piece
    cost: float


def _size(piece: Piece, way: Pass, shape: SetShape) -> int:
    """Count the words of a piece for one sum of its free rows."""
    return shape.sums(piece.depth + way.table.depth, skipped=shape.block_of(piece.first))


def _cut(piece: Piece, way: Pass, shape: SetShape, most_words: float) -> Iterator[Piece]:
    """Cut a piece into small ones, which hold each of its words exactly once.

    A cut decides whether the first free row is in the sum or, when no free row is left, which
    term comes first.
    """
    size = _size(piece, way, shape)
    if size == 0:
        return
    is_small = max(size, _COST_OF_A_GRAY_STEP) << len(piece.free) <= most_words
    is_one_head = piece.depth == 0 and len(piece.free) == 0
    if is_small or is_one_head:
        yield piece
    elif len(piece.free):
        for base in (piece.base, piece.base ^ piece.free[0]):
            yield from _cut(piece._replace(base=base, free=piece.free[1:]), way, shape, most_words)
    else:
        terms, after = way.blocks
        for e in range(piece.first, len(terms)):
            smaller = Piece(piece.base ^ terms[e], piece.free, int(after[e]), piece.depth - 1)
            yield from _cut(smaller, way, shape, most_words)


def _tasks(
    passes: Iterable[Pass], shape: SetShape, level: int, cost_of_a_word: float, task_cost: float
) -> Iterator[_Task]:
    for way in passes:
        for piece in _cut(way.whole(level), way, shape, task_cost / cost_of_a_word):
            words = _size(piece, way, shape) << len(piece.free)
            yield _Task(way, piece, words * cost_of_a_word)


def _run(task: _Task, goal: Goal) -> Found:
    limbs = len(task.way.table.sums)
    out = np.empty((1 if goal.only_lighter else _FIRST_ROOM_IN_LIMBS // limbs, limbs), np.int64)
    count = task.way.search(task.piece, goal, out)
    if count > len(out):
        out = np.empty((count, limbs), np.int64)
        task.way.search(task.piece, goal, out)
    if goal.only_lighter:
        return Found(out[:count], task.cost)
    return Found(task.way.without_repeats(out[:count]), task.cost)


def walk_level(chosen: InformationSet, level: int, goal: Goal) -> Iterator[Found]:
    """Yield the words of a level that meet the goal, each once.

    With `only_lighter`, each task gives just one of its lightest words. The caller checks the
    time limit between them.
    """
    if not chosen.shape.has_words(level, goal.max_weight):
        return
    plan = plan_level(chosen.shape, level, goal.max_weight)
    budget = current_budget()
    budget.afford(int(plan.cost))
    passes: Iterable[Pass]
    if plan.join_depth:
        spare = goal.max_weight - level
        passes = join_passes(chosen, level, plan.join_depth, spare)
        pass_count = spare + 1
    else:
        passes = [listing_pass(chosen, level)]
        pass_count = 1
    cost_of_a_word = plan.cost / pass_count / chosen.shape.level_size(level)
    task_cost = _TASK_COST if goal.only_lighter else _TASK_COST / _SMALLER_IF_ALL_ARE_KEPT
    tasks = _tasks(passes, chosen.shape, level, cost_of_a_word, task_cost)
    yield from budget.map(lambda task: _run(task, goal), tasks, parallel=plan.cost > LARGE)
