"""The highest distance of any (n, 2^n) code, proved both ways, and the codes that have it."""

from collections.abc import Mapping, Sequence
from dataclasses import astuple
from typing import Any

import numpy as np

from dgcodes._base.bits import Array
from dgcodes._base.errors import MismatchError
from dgcodes._circulants.classes import best_circulants
from dgcodes._circulants.exhaustive import probe
from dgcodes._circulants.families import block_length, row_text
from dgcodes._classification import records
from dgcodes._classification.by_distance import Level, Search, certify, space_of, unpacked
from dgcodes._classification.duality import duality_flags
from dgcodes._classification.growth_kernels import NODE
from dgcodes._classification.short_codes import described
from dgcodes._code import Code
from dgcodes._database.format import FLAGS
from dgcodes._paper.best_codes import code_of

_Entry = dict[str, Any]
# Shards take turns with the classes that are this much shorter than the codes sought.
_SPLIT = 4


def _implies(empty: tuple[int, int], n: int, d: int) -> bool:
    """Decide whether an (n, 2^n, d) code would give one of the parameters that have none.

    Puncturing lowers n and d by one and keeps k. Shortening lowers n by one and k by two.
    """
    length, punctured = empty[0], d - empty[1]
    return punctured >= 0 and n - 2 * punctured <= length <= n - punctured


def optimal_distances(longest: int) -> list[_Entry]:
    """For each length from 2, give a code and the empty search that rules out a better one."""
    entries: list[_Entry] = []
    for n in range(2, longest + 1):
        best = probe(n)
        row, d = row_text(best.row, block_length(n, best.kind)), best.d
        if code_of(best.kind, row).minimum_distance() != d:
            raise MismatchError(f"n = {n}: {row} does not have the distance {d}")
        empty = next((e["empty"] for e in entries if _implies(e["empty"], n, d + 1)), None)
        if not empty and any(map(len, Search(n, n, d + 1).classes())):
            raise MismatchError(f"n = {n}: a code has a higher distance than every circulant")
        entry = {"n": n, "d": d, "kind": best.kind, "first_row": row, "empty": empty or (n, d + 1)}
        entries.append(entry | {"estimate": Search(n, n, d).estimate()})
    return entries


def _count_short(nodes: Array, n: int) -> list[int]:
    """Count by duality in compiled code. The duals do as well, and the syndromes spell them."""
    rows, places = np.zeros((len(nodes), records.MAX_LENGTH), np.uint16), np.arange(2 * n)
    for row in range(n):
        bits = nodes["columns"][:, : 2 * n] >> row & 1
        rows[:, row] = bits @ (1 << places // 2 + 8 * (1 - places % 2))
    flags = duality_flags(described(rows))
    wanted = records.FORMALLY_SELF_DUAL, records.ISODUAL, records.SELF_DUAL
    return [int(np.count_nonzero(flags & flag)) for flag in wanted]


def _listed(nodes: Array, n: int) -> list[_Entry]:
    circulants = {
        code_of(each.kind, each.first_row).canonical_key(): each
        for each in best_circulants(n).classes or []
    }
    listed = []
    for columns, order, _, d in nodes.tolist():
        code = Code._of(space_of(columns.tolist(), n, n)).canonical_form()
        if (code.minimum_distance(), code.automorphism_order()) != (d, unpacked(order)):
            raise MismatchError(f"n = {n}: the general routines differ on {code.canonical_key()}")
        form, found = code.digraph_form(), circulants.get(code.canonical_key())
        matrix = (form.code if form else code).generator_matrix()
        flags = code.is_formally_self_dual(), code.is_isodual(), code.is_self_dual()
        listed.append(
            {
                "digraph6": form.digraph6 if form else "",
                "n": n,
                "d": d,
                "aut_order": unpacked(order),
                **dict(zip(FLAGS, map(int, flags), strict=True)),
                "weight_distribution": " ".join(map(str, code.weight_distribution())),
                "generator_matrix": " ".join("".join("01wW"[s] for s in row) for row in matrix),
                "kind": found.kind if found else "",
                "first_row": found.first_row if found else "",
            }
        )
    return listed


def optimal_shard(n: int, shard: int = 0, shards: int = 1) -> _Entry:
    """Count a shard of the optimal classes. Past length 8 they are few, and are listed too."""
    search = Search(n, n, probe(n).d)
    nodes = np.concatenate([np.zeros(0, NODE), *search.classes(shard, shards, max(0, n - _SPLIT))])
    listed = _listed(nodes, n) if n > records.MAX_LENGTH else []
    counts = [sum(each[flag] for each in listed) for flag in FLAGS]
    return {
        "n": n,
        "d": search.d,
        "levels": list(map(astuple, search.levels)),
        "counts": [len(nodes), *(counts if n > records.MAX_LENGTH else _count_short(nodes, n))],
        "classes": listed,
    }


def merged_shards(shards: Sequence[Mapping[str, Any]]) -> dict[int, _Entry]:
    """Add up the shards of each length, and certify every level."""
    merged = {}
    for n in sorted({shard["n"] for shard in shards}):
        parts = [shard for shard in shards if shard["n"] == n]
        levels, counts = (
            sum(np.array(part[key], object) for part in parts) for key in ("levels", "counts")
        )
        certify(Level(*level) for level in np.asarray(levels))
        listed = [each for part in parts for each in part["classes"]]
        merged[n] = {
            "d": parts[0]["d"],
            "counts": np.asarray(counts).tolist(),
            "classes": sorted(listed, key=lambda c: (-c["aut_order"], c["generator_matrix"])),
        }
    return merged
