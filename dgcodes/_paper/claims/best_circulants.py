"""The statements of Section 4 about the best codes of its search, and those that it prints."""

from collections import defaultdict
from collections.abc import Iterable

from dgcodes._code import Code
from dgcodes._paper.best_codes import circulant_code
from dgcodes._paper.claims.circulant_families import reversal_gives_dual
from dgcodes._paper.claims.evidence import Evidence, Finding, parameters
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH


def _found(evidence: Evidence, n: int) -> list[Code]:
    """Return one code of each class of highest distance that our search found."""
    best = evidence.best_circulants(n)
    pairs = zip(best["kind"], best["first_row"], strict=True)
    return [circulant_code(kind, first_row) for kind, first_row in pairs]


def _printed(first_rows: Iterable[str]) -> list[Code]:
    """Return the codes of first rows that the paper prints."""
    return [Code.circulant(first_row) for first_row in first_rows]


def _distinct(texts: Iterable[str]) -> str:
    """Join the different texts. This equals one text only if all of them do."""
    return "; ".join(sorted(set(texts)))


def near_extremal(evidence: Evidence) -> Finding:
    """The best codes of lengths 11 and 13 are near-extremal and formally self-dual."""
    codes = _found(evidence, 11) + _found(evidence, 13)
    return Finding(all(code.is_near_extremal() and code.is_formally_self_dual() for code in codes))


def _formally_self_dual(evidence: Evidence, n: int) -> Finding:
    codes = [code for code in _found(evidence, n) if code.is_formally_self_dual()]
    return Finding([len(codes), _distinct(parameters(code) for code in codes)])


def length_11(evidence: Evidence) -> Finding:
    """Count the formally self-dual best codes of length 11, and find their parameters."""
    return _formally_self_dual(evidence, 11)


def _by_enumerator(codes: Iterable[Code]) -> dict[str, list[Code]]:
    """Group codes by their weight enumerator, in the paper's order: fewest light words first."""
    groups = defaultdict(list)
    for code in sorted(codes, key=Code.weight_distribution):
        groups[code.weight_enumerator()].append(code)
    return groups


def length_11_enumerators(evidence: Evidence) -> Finding:
    """List the different weight enumerators of the best codes of length 11."""
    return Finding(list(_by_enumerator(_found(evidence, 11))))


def length_11_groups(evidence: Evidence) -> Finding:
    """List the group orders of the codes that have each of those enumerators."""
    groups = _by_enumerator(_found(evidence, 11)).values()
    return Finding([sorted(code.automorphism_order() for code in codes) for codes in groups])


def length_13(evidence: Evidence) -> Finding:
    """Count the formally self-dual best codes of length 13, and find their parameters."""
    return _formally_self_dual(evidence, 13)


def _same_classes(printed: Iterable[Code], found: Iterable[Code]) -> Finding:
    printed_keys = sorted(code.canonical_key() for code in printed)
    found_keys = sorted(code.canonical_key() for code in found)
    return Finding(printed_keys == found_keys, "by canonical forms")


def length_13_generators(evidence: Evidence) -> Finding:
    """The two printed first rows give the best classes of length 13."""
    return _same_classes(_printed(evidence.given.length_13), _found(evidence, 13))


def length_13_groups(evidence: Evidence) -> Finding:
    """Find the group orders of the two printed codes."""
    return Finding([code.automorphism_order() for code in _printed(evidence.given.length_13)])


def length_13_enumerator(evidence: Evidence) -> Finding:
    """Find the weight enumerator that the two printed codes share."""
    codes = _printed(evidence.given.length_13)
    return Finding(_distinct(code.weight_enumerator() for code in codes))


def no_self_dual_at_some_lengths(evidence: Evidence) -> Finding:
    """At several lengths none of the best codes is self-dual. We take several to mean three."""
    # The statement is about all of Table 5, so a short run cannot refute it. Length 10 is the
    # third at which that table has no self-dual code, and a run that stops sooner checks nothing.
    evidence.require_circulants(10)
    has_self_dual = evidence.circulants.groupby("n")["self_dual"].any()
    lengths = has_self_dual.index[~has_self_dual].tolist()
    in_the_paper = [n for n in lengths if n <= PAPER_CIRCULANT_LENGTH]
    return Finding(len(in_the_paper) >= 3, f"n = {', '.join(map(str, lengths))}")


def length_24_generator(evidence: Evidence) -> Finding:
    """The printed first row gives the only best class of length 24."""
    return _same_classes(_printed(evidence.given.length_24), _found(evidence, 24))


def length_24(evidence: Evidence) -> Finding:
    """Find that code's parameters, whether it is isodual, and its group order."""
    (code,) = _printed(evidence.given.length_24)
    return Finding([parameters(code), code.is_isodual(), code.automorphism_order()])


def length_24_enumerator(evidence: Evidence) -> Finding:
    """Find that code's weight enumerator."""
    (code,) = _printed(evidence.given.length_24)
    return Finding(code.weight_enumerator())


def _isodual_codes(evidence: Evidence, n: int) -> Finding:
    """Count the best codes that Proposition 2's map shows to be isodual, which should be all."""
    best = evidence.best_circulants(n)
    pairs = zip(_found(evidence, n), best["kind"], strict=True)
    isodual = [code for code, kind in pairs if reversal_gives_dual(code, kind)]
    d = int(best["d"].min())
    enumerators = best["weight_distribution"].nunique()
    return Finding([len(isodual), d, enumerators])


def length_25(evidence: Evidence) -> Finding:
    """Find the number of isodual best codes, their distance and the number of enumerators."""
    return _isodual_codes(evidence, 25)


def length_26(evidence: Evidence) -> Finding:
    """Find the number of isodual best codes, their distance and the number of enumerators."""
    return _isodual_codes(evidence, 26)
