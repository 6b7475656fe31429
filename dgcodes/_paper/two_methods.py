"""Hold the paper's own method against the lengthening, class by class."""

from collections.abc import Mapping, Sequence
from hashlib import sha256
from typing import Any, TypedDict

import numpy as np

from dgcodes._base.bits import Array
from dgcodes._base.errors import MismatchError
from dgcodes._classification.by_digraphs import sorted_classes
from dgcodes._classification.census import Census
from dgcodes._classification.counting import count_connected_digraphs
from dgcodes._database.representatives import classes_of_length


class MethodSummary(TypedDict):
    """What is stored of one length once the two methods have agreed."""

    n: int
    digraphs: list[int]  # the connected digraphs that each shard listed
    census: dict[str, Any]  # `Census.to_json` of the classes
    sha256: str  # of the sorted records of the classes


def _digest(classes: Array) -> str:
    return sha256(classes.tobytes()).hexdigest()


def _by_lengthening(n: int) -> Array:
    return sorted_classes(classes_of_length(n))


def lengthening_digest(n: int) -> str:
    """Return the digest that `compare_methods` records, from the lengthening alone."""
    return _digest(_by_lengthening(n))


def _digraphs_listed(shard: Mapping[str, Any], n: int) -> int:
    """Return a shard's count of digraphs on n vertices. Its counts stop at its longest length."""
    counts = shard["digraphs"]
    return counts[n] if n < len(counts) else 0


def compare_methods(n: int, shards: Sequence[Mapping[str, Any]], classes: Array) -> MethodSummary:
    """Summarize one length of the paper's method, or fail if it differs from the lengthening.

    `classes` has its `CLASS` records, which hold the weights, group order and duality too.
    The two sides are compared in the canonical form of `sorted_classes`.
    """
    listed = [_digraphs_listed(shard, n) for shard in shards]
    required = count_connected_digraphs(n)
    if sum(listed) != required:
        raise MismatchError(
            f"n = {n}: {sum(listed)} digraphs were listed, but there are {required}"
        )

    found = classes[classes["n"] == n]
    by_digraphs = sorted_classes(found)  # which keeps only the codes of connected digraphs
    has_strays = len(by_digraphs) < len(found)
    if has_strays or not np.array_equal(by_digraphs, _by_lengthening(n)):
        raise MismatchError(f"n = {n}: the paper's method and the lengthening differ")

    census = Census.of(n, by_digraphs)
    return MethodSummary(n=n, digraphs=listed, census=census.to_json(), sha256=_digest(by_digraphs))
