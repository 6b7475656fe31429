"""Proofs that no class is missing or counted twice, from counts that need no search."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from dgcodes._base.errors import MismatchError
from dgcodes._base.files import PathLike
from dgcodes._circulants.families import KINDS, block_length, multiplier_orbits
from dgcodes._classification.census import Census
from dgcodes._classification.counting import count_classes, euler_transform, gaussian_binomial
from dgcodes._classification.records import CONNECTED, DIGRAPH, SELF_DUAL
from dgcodes._paper.layout import markdown
from dgcodes._paper.resources import read_column


class Certificate(NamedTuple):
    """For each length, what the search found and what it must be."""

    title: str
    explanation: str
    found: Mapping[int, int]
    required: Mapping[int, int]


def class_certificates(censuses: Mapping[int, Census], oeis: PathLike) -> list[Certificate]:
    def totals(flags: int) -> dict[int, int]:
        return {n: census.total(flags) for n, census in censuses.items()}

    return [
        Certificate(
            "Mass formula",
            "The class of C holds 6^n n! / |Aut C| codes. Over all classes, decomposable and "
            "exceptional ones too, these must add up to the number of n-dimensional subspaces "
            "of GF(2)^2n.",
            {n: census.mass for n, census in censuses.items()},
            {n: gaussian_binomial(2 * n, n) for n in censuses},
        ),
        Certificate(
            "Burnside count",
            "The number of classes is the mean number of codes that one of the 6^n n! maps fixes.",
            totals(0),
            {n: count_classes(n) for n in censuses},
        ),
        Certificate(
            "Direct sums of digraph codes",
            "The number with a digraph form is the Euler transform of Table 1's totals.",
            totals(DIGRAPH),
            dict(enumerate(euler_transform(list(totals(CONNECTED).values())), 1)),
        ),
        Certificate(
            "Indecomposable self-dual codes",
            "Table 4's totals, against OEIS A090899.",
            totals(CONNECTED | SELF_DUAL),
            read_column(oeis, "A090899"),
        ),
        Certificate(
            "All self-dual codes",
            "Against OEIS A094927.",
            totals(SELF_DUAL),
            read_column(oeis, "A094927"),
        ),
    ]


def coverage(entries: Sequence[Mapping[str, Any]]) -> Certificate:
    """Certify circulant searches from the shard summaries in their result files."""
    tested = {e["best"]["n"]: sum(s["tested"] for s in e["shards"].values()) for e in entries}
    return Certificate(
        "Coverage of the circulant search",
        "The first rows that the shards tested, against Burnside's count of the multiplier "
        "orbits of both families.",
        tested,
        {n: sum(multiplier_orbits(block_length(n, kind)) for kind in KINDS) for n in tested},
    )


def certificates_report(certificates: Sequence[Certificate]) -> str:
    """Return the report, or raise an error that names each equation that fails."""
    failures = [
        f"{title}, n = {n}: the search gives {value}, but it must be {required[n]}"
        for title, _, found, required in certificates
        for n, value in found.items()
        if value != required[n]
    ]
    if failures:
        raise MismatchError("\n".join(["a certificate does not hold", *failures]))
    count = sum(len(certificate.found) for certificate in certificates)
    blocks = ["# Certificates", f"All {count} certificate equations hold exactly."]
    for title, explanation, found, required in certificates:
        rows = [(n, value, required[n], "holds") for n, value in found.items()]
        headers = ["n", "From the search", "Required", "Verdict"]
        blocks += [f"## {title}", explanation, markdown(headers, rows, "rrrl")]
    return "\n\n".join(blocks) + "\n"
