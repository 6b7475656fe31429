"""The best code of each length, among those that our searches found and those derived from them.

The classification adds nothing: the `optimal` target proves that no class beats its circulants.
"""

from collections.abc import Iterable, Mapping
from typing import Any, TypedDict

from dgcodes._algebra.digraph6 import from_digraph6, to_digraph6
from dgcodes._best.derivation import Steps, derive
from dgcodes._circulants.outcomes import BestCirculants
from dgcodes._code import Code

_Stored = Mapping[str, Any]  # one length of a search, as its job stored it


class Candidate(TypedDict):
    """An (n, 2^n) code in digraph form, which is said to have distance d."""

    n: int
    d: int
    construction: str
    digraph6: str
    derived: bool  # if so, d is only what the derivation guarantees, until it is confirmed


def _circulant(d: int, kind: str, first_row: str, sampled: bool = False) -> Candidate:
    bordered = kind == "bordered"
    code = Code.circulant(first_row, bordered=bordered)
    form = code.digraph_form()
    assert form is not None  # the code is given by its digraph
    construction = "bordered circulant" if bordered else "circulant"
    if sampled:
        construction = f"sampled {construction}"
    return Candidate(
        n=code.n, d=d, construction=construction, digraph6=form.digraph6, derived=False
    )


def _cayley(shard: _Stored) -> Candidate:
    construction = f"Cayley digraph of {shard['group']}"
    if shard["bordered"]:
        construction = f"bordered {construction}"
    return Candidate(
        n=shard["n"],
        d=shard["d"],
        construction=construction,
        digraph6=shard["digraph6"],
        derived=False,
    )


def _times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def _derived(source: Candidate, n: int) -> Candidate:
    steps = Steps.between(source["n"], n)
    construction = f"length {source['n']} punctured {_times(steps.punctured)}"
    if steps.shortened:
        construction += f" and shortened {_times(steps.shortened)}"
    if steps.takes_subcode:
        construction = f"subcode of {construction}"
    digraph = derive(from_digraph6(source["digraph6"]), n)
    return Candidate(
        n=n,
        d=source["d"] - steps.distance_lost,
        construction=construction,
        digraph6=to_digraph6(digraph),
        derived=True,
    )


def _best_at(n: int, found: Mapping[int, Candidate]) -> Candidate:
    """Return the code that was found at a length, unless a longer one guarantees more.

    Every code has d >= 1, so a higher guarantee is 2 or more. That is what `derive` needs.
    """

    def guarantee(length: int) -> int:
        return found[length]["d"] - Steps.between(length, n).distance_lost

    lengths = sorted(length for length in found if length >= n)
    source = max(lengths, key=guarantee)  # the first, and so the shortest, among equals
    return found[n] if source == n else _derived(found[source], n)


def choose_codes(
    searches: Iterable[BestCirculants],
    proofs: Iterable[_Stored],
    samples: Iterable[_Stored],
    cayley: Iterable[_Stored],
) -> list[Candidate]:
    """Return the best code of each length that some search covers. Nothing is confirmed yet.

    The arguments are the exhaustive circulant searches, the `optimal` target's records, and the
    shards of sampled circulants and of Cayley digraphs. Among equals the first is taken, in that
    order and then in the order given.
    """
    candidates = [_circulant(best.d, best.kind, best.first_row) for best in searches]
    for proof in proofs:
        candidates.append(_circulant(proof["d"], proof["kind"], proof["first_row"]))
    # A shard past the end of its families has tried nothing, and has d = 0.
    for shard in samples:
        if shard["d"]:
            sample = _circulant(shard["d"], shard["kind"], shard["first_row"], sampled=True)
            candidates.append(sample)
    candidates += [_cayley(shard) for shard in cayley if shard["d"]]

    found: dict[int, Candidate] = {}
    for candidate in candidates:
        n = candidate["n"]
        if n not in found or candidate["d"] > found[n]["d"]:
            found[n] = candidate
    return [_best_at(n, found) for n in sorted(found)]
