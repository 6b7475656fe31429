"""Hold the paper's own method against the lengthening, class by class."""

from collections.abc import Mapping, Sequence
from hashlib import sha256
from typing import Any

import numpy as np

from dgcodes._base.bits import Array
from dgcodes._base.errors import MismatchError
from dgcodes._classification.by_digraphs import sorted_classes
from dgcodes._classification.census import Census
from dgcodes._classification.counting import count_connected_digraphs
from dgcodes._database.representatives import classes_of_length


def _digest(classes: Array) -> str:
    return sha256(classes.tobytes()).hexdigest()


def lengthening_digest(n: int) -> str:
    """Return the digest that `compare_methods` records, from the lengthening alone."""
    return _digest(sorted_classes(classes_of_length(n)))


def compare_methods(n: int, shards: Sequence[Mapping[str, Any]], classes: Array) -> dict[str, Any]:
    """Summarize one length, or fail. The records hold the weights, group and duality too."""
    counts = [sum(shard["digraphs"][n : n + 1]) for shard in shards]
    if sum(counts) != (required := count_connected_digraphs(n)):
        raise MismatchError(
            f"n = {n}: {sum(counts)} digraphs were listed, but there are {required}"
        )
    found = classes[classes["n"] == n]
    ours = sorted_classes(found)
    if len(ours) < len(found) or not np.array_equal(ours, sorted_classes(classes_of_length(n))):
        raise MismatchError(f"n = {n}: the paper's method and the lengthening differ")
    census = Census.of(n, ours).to_json()
    return {"n": n, "digraphs": counts, "census": census, "sha256": _digest(ours)}
