"""The statements about circulant codes."""

from itertools import product

from dgcodes._algebra.maps import UNCHANGED, Equivalence
from dgcodes._circulants.families import KINDS, block_length
from dgcodes._code import Code
from dgcodes._distance.weights import polynomial
from dgcodes._paper.best_codes import code_of
from dgcodes._paper.claims.evidence import Evidence, Finding
from dgcodes._paper.claims.example import parameters

_LENGTHS = range(2, 13)
_SCOPE = f"every first row, n <= {_LENGTHS[-1]}"
_PRIMES = (3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47)


def _family(n: int, kind: str) -> list[Code]:
    tails = product("01", repeat=block_length(n, kind) - 1)
    return [code_of(kind, "w" + "".join(tail)) for tail in tails]


def circulant_family_size(_: Evidence) -> Finding:
    return Finding(all(len(set(_family(n, "circulant"))) == 2 ** (n - 1) for n in _LENGTHS), _SCOPE)


def bordered_family_size(_: Evidence) -> Finding:
    return Finding(all(len(set(_family(n, "bordered"))) == 2 ** (n - 2) for n in _LENGTHS), _SCOPE)


def undirected_family_size(_: Evidence) -> Finding:
    counts = {n: sum(code.is_self_dual() for code in _family(n, "circulant")) for n in _LENGTHS}
    return Finding(all(count == 2 ** (n // 2) for n, count in counts.items()), _SCOPE)


def _reversal_gives_dual(code: Code, border: int) -> bool:
    order = (*range(border), *reversed(range(border, code.n)))
    return code.transform(Equivalence(order, (UNCHANGED,) * code.n)) == code.dual()


def proposition_2(_: Evidence) -> Finding:
    holds = all(
        _reversal_gives_dual(code, border)
        for n, (border, kind) in product(_LENGTHS, enumerate(KINDS))
        for code in _family(n, kind)
    )
    return Finding(holds, f"{_SCOPE}, by the map in the proof")


def group_divisibility(evidence: Evidence) -> Finding:
    small = [
        (n, k, c.automorphism_order())
        for n, k in product(range(2, 10), KINDS)
        for c in _family(n, k)
    ]
    best = evidence.circulants[["n", "kind", "aut_order"]].itertuples(index=False, name=None)
    holds = all(order % block_length(n, kind) == 0 for n, kind, order in [*small, *best])
    return Finding(holds, "every first row for n <= 9, and every class in the database")


def _codes(evidence: Evidence, n: int) -> list[Code]:
    best = evidence.best_circulants(n)
    return list(map(code_of, best["kind"], best["first_row"]))


def _distinct(values: list[str]) -> str:
    return "; ".join(sorted(set(values)))


def near_extremal(evidence: Evidence) -> Finding:
    codes = _codes(evidence, 11) + _codes(evidence, 13)
    return Finding(all(code.is_near_extremal() and code.is_formally_self_dual() for code in codes))


def _count(evidence: Evidence, n: int) -> Finding:
    codes = [code for code in _codes(evidence, n) if code.is_formally_self_dual()]
    return Finding([len(codes), _distinct(list(map(parameters, codes)))])


def length_11(evidence: Evidence) -> Finding:
    return _count(evidence, 11)


def _orders_by_enumerator(evidence: Evidence, n: int) -> dict[str, list[int]]:
    groups: dict[tuple[int, ...], list[int]] = {}
    for code in _codes(evidence, n):
        groups.setdefault(code.weight_distribution(), []).append(code.automorphism_order())
    return {polynomial(weights): sorted(groups[weights]) for weights in sorted(groups)}


def length_11_enumerators(evidence: Evidence) -> Finding:
    return Finding(list(_orders_by_enumerator(evidence, 11)))


def length_11_groups(evidence: Evidence) -> Finding:
    return Finding(list(_orders_by_enumerator(evidence, 11).values()))


def length_13(evidence: Evidence) -> Finding:
    return _count(evidence, 13)


def _named(evidence: Evidence, n: int) -> list[Code]:
    return list(map(Code.circulant, evidence.given[f"length_{n}"]))


def length_13_groups(evidence: Evidence) -> Finding:
    return Finding([code.automorphism_order() for code in _named(evidence, 13)])


def length_13_enumerator(evidence: Evidence) -> Finding:
    return Finding(_distinct([code.weight_enumerator() for code in _named(evidence, 13)]))


def _named_are_found(evidence: Evidence, n: int) -> Finding:
    named, found = (sorted(map(Code.canonical_key, get(evidence, n))) for get in (_named, _codes))
    return Finding(named == found, "by canonical forms")


def length_13_generators(evidence: Evidence) -> Finding:
    return _named_are_found(evidence, 13)


def length_24_generator(evidence: Evidence) -> Finding:
    return _named_are_found(evidence, 24)


def length_24(evidence: Evidence) -> Finding:
    (code,) = _named(evidence, 24)
    return Finding([parameters(code), code.is_isodual(), code.automorphism_order()])


def length_24_enumerator(evidence: Evidence) -> Finding:
    return Finding(_named(evidence, 24)[0].weight_enumerator())


def _enumerators(evidence: Evidence, n: int) -> Finding:
    best = evidence.best_circulants(n)
    pairs = zip(_codes(evidence, n), best["kind"], strict=True)
    isodual = sum(_reversal_gives_dual(code, KINDS.index(kind)) for code, kind in pairs)
    return Finding([isodual, int(best["d"].min()), best["weight_distribution"].nunique()])


def length_25(evidence: Evidence) -> Finding:
    return _enumerators(evidence, 25)


def length_26(evidence: Evidence) -> Finding:
    return _enumerators(evidence, 26)


def no_self_dual_at_some_lengths(evidence: Evidence) -> Finding:
    evidence.best_circulants(10)
    some = evidence.circulants.groupby("n")["self_dual"].any()
    lengths = [str(n) for n, found in some.items() if not found]
    return Finding(len(lengths) > 2, f"n = {', '.join(lengths)}")


def paley_codes(_: Evidence) -> Finding:
    codes = [Code.quadratic_residue(p) for p in _PRIMES if p % 4 == 1]
    return Finding(all(code.is_self_dual() for code in codes), f"p <= {_PRIMES[-1]}")


def paley_tournament_codes(_: Evidence) -> Finding:
    codes = [Code.quadratic_residue(p) for p in _PRIMES if p % 4 == 3]
    holds = all(_reversal_gives_dual(code, 0) and not code.is_self_dual() for code in codes)
    return Finding(holds, f"p <= {_PRIMES[-1]}")


def bordered_residues_self_dual(_: Evidence) -> Finding:
    codes = [Code.quadratic_residue(p, bordered=True) for p in (5, 13, 29)]
    return Finding([parameters(code) for code in codes if code.is_self_dual()])


def bordered_residues_isodual(_: Evidence) -> Finding:
    codes = [Code.quadratic_residue(p, bordered=True) for p in (3, 7, 11)]
    return Finding([parameters(code) for code in codes if code.is_isodual()])
