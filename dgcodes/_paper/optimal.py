"""The highest distance of any (n, 2^n) code, proved both ways, and the codes that have it.

docs/algorithms/bounds.md gives the argument.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import astuple

import numpy as np

from dgcodes._algebra.words import word_text
from dgcodes._base.bits import Array
from dgcodes._base.errors import MismatchError
from dgcodes._best.derivation import Steps
from dgcodes._circulants.classes import best_circulants
from dgcodes._circulants.exhaustive import probe
from dgcodes._circulants.families import block_length, row_text
from dgcodes._circulants.outcomes import CirculantClass
from dgcodes._circulants.sampling import Sample, confirm
from dgcodes._classification import records
from dgcodes._classification.by_distance import Level, Search, certify
from dgcodes._classification.duality import duality_flags
from dgcodes._classification.nodes import NODE, FoundClass, found_classes, packed_duals
from dgcodes._classification.short_codes import described
from dgcodes._code import Code
from dgcodes._paper.best_codes import circulant_code
from dgcodes._paper.optimal_records import Counted, Counts, OptimalClass, Proof, Shard

# The classes of length n - _SPLIT are dealt out in turn, and each shard grows its own to length n.
_SPLIT = 4


def _empty_search(n: int, d: int, shorter: Sequence[Proof]) -> tuple[int, int]:
    """Return the length and distance of an empty search that rules out an (n, 2^n, d) code.

    An earlier one will do if such a code would give one of its codes by puncturing and shortening.
    """
    for proof in shorter:
        length, distance = proof["empty"]
        if d - Steps.between(n, length).distance_lost >= distance:
            return length, distance
    # A search that is run whole and to its end certifies each of its levels.
    if any(len(batch) for batch in Search(n, n, d).classes()):
        raise MismatchError(f"n = {n}: a code has a higher distance than the circulant in hand")
    return n, d


def optimal_distances(longest: int) -> list[Proof]:
    """For each length from 2, give a code and the empty search that rules out a better one."""
    proofs: list[Proof] = []
    for n in range(2, longest + 1):
        best = probe(n)
        first_row = row_text(best.row, block_length(n, best.kind))
        confirm(n, Sample(best.d, best.kind, first_row))
        empty = _empty_search(n, best.d + 1, proofs)
        estimate = Search(n, n, best.d).estimate()
        proof = Proof(
            n=n,
            d=best.d,
            kind=best.kind,
            first_row=first_row,
            empty=empty,
            estimate=estimate,
        )
        proofs.append(proof)
    return proofs


def _count_short(nodes: Array, n: int) -> Counts:
    """Count many short codes in compiled code.

    A node holds a check matrix, which generates the dual. That has the same duality as the code.
    """
    flags = duality_flags(described(packed_duals(nodes, n)))
    return Counts(
        codes=len(nodes),
        formally_self_dual=int(np.count_nonzero(flags & records.FORMALLY_SELF_DUAL)),
        isodual=int(np.count_nonzero(flags & records.ISODUAL)),
        self_dual=int(np.count_nonzero(flags & records.SELF_DUAL)),
    )


def _count_listed(classes: Sequence[OptimalClass]) -> Counts:
    return Counts(
        codes=len(classes),
        formally_self_dual=sum(each["formally_self_dual"] for each in classes),
        isodual=sum(each["isodual"] for each in classes),
        self_dual=sum(each["self_dual"] for each in classes),
    )


def _confirmed_class(found: FoundClass, circulants: Mapping[str, CirculantClass]) -> OptimalClass:
    """Confirm what the search says of a class, and describe it. `circulants` is by key."""
    code = Code._of(found.space).canonical_form()
    key = code.canonical_key()
    d = code.minimum_distance()
    if d is None or d != found.d or code.automorphism_order() != found.aut_order:
        raise MismatchError(f"n = {code.n}: the general routines differ on {key}")
    form = code.digraph_form()
    shown = form.code if form else code
    circulant = circulants.get(key)
    return OptimalClass(
        digraph6=form.digraph6 if form else "",
        n=code.n,
        d=d,
        aut_order=found.aut_order,
        formally_self_dual=int(code.is_formally_self_dual()),
        isodual=int(code.is_isodual()),
        self_dual=int(code.is_self_dual()),
        weight_distribution=" ".join(map(str, code.weight_distribution())),
        generator_matrix=" ".join(word_text(row, code.n) for row in shown._space.rows),
        kind=circulant.kind if circulant else "",
        first_row=circulant.first_row if circulant else "",
    )


def _list_classes(nodes: Array, n: int) -> list[OptimalClass]:
    circulants = {}
    for circulant in best_circulants(n).classes or []:
        code = circulant_code(circulant.kind, circulant.first_row)
        circulants[code.canonical_key()] = circulant
    return [_confirmed_class(found, circulants) for found in found_classes(nodes, n)]


def optimal_shard(n: int, shard: int = 0, shards: int = 1) -> Shard:
    """Count a shard of the optimal classes at one of `extent.COUNTED_LENGTHS`.

    Past length 8 those lengths have few classes, which are listed too.
    """
    search = Search(n, n, probe(n).d)
    batches = search.classes(shard, shards, split=max(0, n - _SPLIT))
    no_nodes = np.zeros(0, NODE)  # a shard may find none
    nodes = np.concatenate([no_nodes, *batches])  # this runs the search, and fills its levels
    if n <= records.MAX_LENGTH:
        classes = []
        counts = _count_short(nodes, n)
    else:
        classes = _list_classes(nodes, n)
        counts = _count_listed(classes)
    levels: list[Sequence[int]] = [astuple(level) for level in search.levels]
    return Shard(n=n, d=search.d, levels=levels, counts=list(counts), classes=classes)


def _added(rows: Iterable[Sequence[int]]) -> list[int]:
    """Add rows of numbers, place by place."""
    return [sum(column) for column in zip(*rows, strict=True)]


def _merge(shards: Sequence[Shard]) -> Counted:
    """Add up the shards of one length, and certify each level of their search.

    Only the first shard reports the levels that all of them repeat. A later level balances only
    in the sum, since the codes that a parent allows may be kept by another shard.
    """
    distances = {shard["d"] for shard in shards}
    if len(distances) > 1:
        raise MismatchError(f"n = {shards[0]['n']}: the shards are for different distances")
    by_level = zip(*(shard["levels"] for shard in shards), strict=True)
    levels = [Level(*_added(parts)) for parts in by_level]
    certify(levels)
    counts = Counts(*_added(shard["counts"] for shard in shards))
    classes = [each for shard in shards for each in shard["classes"]]
    classes.sort(key=lambda each: (-each["aut_order"], each["generator_matrix"]))
    return Counted(distances.pop(), counts, classes)


def merged_shards(shards: Sequence[Shard]) -> dict[int, Counted]:
    """Return the optimal classes of each length, from all of its shards.

    The workflow's plan names the shards. A missing or doubled one shows as an unbalanced level.
    """
    lengths = sorted({shard["n"] for shard in shards})
    return {n: _merge([shard for shard in shards if shard["n"] == n]) for n in lengths}
