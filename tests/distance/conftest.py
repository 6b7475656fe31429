"""Fixtures that force one method on codes small enough to list."""

import pytest

from dgcodes._algebra import listing
from dgcodes._distance import (
    clusters,
    costs,
    cycles,
    enumeration,
    levels,
    light_checks,
    one_weight,
    proof,
)
from dgcodes._distance.problem import Problem


@pytest.fixture
def kernels(monkeypatch):
    """Leave no code to NumPy or to plain Python."""
    monkeypatch.setattr(listing, "MAX_LISTED_DIMENSION", 0)
    monkeypatch.setattr(listing, "ALWAYS_LISTED_DIMENSION", 0)
    monkeypatch.setattr(cycles, "MAX_DUAL_DIMENSION", -1)


def _heavy_word(problem, rows):
    sums = [*rows, *(rows[0] ^ row for row in rows), *(rows[-1] ^ row for row in rows)]
    return max(filter(problem.counts, sums), key=problem.space.weight)


@pytest.fixture
def unaided(kernels, monkeypatch):
    """Plan every code as if it were large, and give no light word away, so that a miss shows."""
    monkeypatch.setattr(Problem, "first_lightest", _heavy_word)
    monkeypatch.setattr(proof.Proof, "_decode", lambda _: 1e30)
    for name in ("A_FORECAST", "PLANNING", "FINDING_STRUCTURE", "SYMMETRY_A_COORDINATE"):
        monkeypatch.setattr(proof, f"_WORTH_{name}", -1)
    monkeypatch.setattr(enumeration, "LARGE", -1)
    monkeypatch.setattr(enumeration, "_ORDERS_TRIED", 1)
    monkeypatch.setattr(proof, "_RECOVERY_SHARE", 1e9)
    monkeypatch.setattr(light_checks, "_EXTRA_ROUNDS", 2)


def _force_listing(monkeypatch):
    for module in (proof, one_weight):
        monkeypatch.setattr(module, "recover_light_words", lambda *_, **__: None)


def _force_joins(monkeypatch):
    _force_listing(monkeypatch)
    for name in ("A_WINDOW", "AN_ENTRY", "A_HEAD"):
        monkeypatch.setattr(costs, f"_COST_OF_{name}", 0)
    monkeypatch.setattr(costs, "_COST_OF_A_PAIR", 1e-3)
    monkeypatch.setattr(levels, "_TASK_COST", 4)


def _force_cycles(monkeypatch):
    """Where some point fails more than two checks, clusters do the work."""
    monkeypatch.setattr(light_checks, "_looks_dense", lambda *_: False)
    monkeypatch.setattr(clusters.Clusters, "forecast", lambda *_: costs.Forecast(0, -0.5))
    monkeypatch.setattr(clusters, "_STEPS_OF_A_TASK", 40)


def _force_clusters(monkeypatch):
    _force_cycles(monkeypatch)
    monkeypatch.setattr(proof, "is_graph", lambda *_: False)


_FORCES = {
    "listing": _force_listing,
    "joins": _force_joins,
    "cycles": _force_cycles,
    "clusters": _force_clusters,
}


@pytest.fixture(params=_FORCES)
def method(request, unaided, monkeypatch):
    """Make one method look free."""
    _FORCES[request.param](monkeypatch)
    costs.plan_level.cache_clear()
    yield request.param
    costs.plan_level.cache_clear()
