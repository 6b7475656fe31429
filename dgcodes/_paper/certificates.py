"""Proofs that no class is missing or counted twice, from counts that do not use our search."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from dgcodes._base.errors import MismatchError
from dgcodes._base.files import PathLike
from dgcodes._circulants.families import KINDS, block_length, multiplier_orbits
from dgcodes._classification.census import Census
from dgcodes._classification.counting import count_classes, euler_transform, gaussian_binomial
from dgcodes._classification.records import CONNECTED, DIGRAPH, SELF_DUAL
from dgcodes._paper.layout import Report, document, markdown
from dgcodes._paper.resources import read_column


class Certificate(NamedTuple):
    """One equation for each length: `found[n]` must equal `required[n]`."""

    title: str
    explanation: str
    found: Mapping[int, int]  # from the search
    required: Mapping[int, int]  # from a formula, or from other people's counts


def class_certificates(censuses: Mapping[int, Census], oeis: PathLike) -> list[Certificate]:
    """Certify the classes of the lengths 1, 2, ... in order. `oeis` has the self-dual counts."""

    def classes_with(flags: int) -> dict[int, int]:
        return {n: census.total(flags) for n, census in censuses.items()}

    connected = list(classes_with(CONNECTED).values())
    direct_sums = dict(enumerate(euler_transform(connected), start=1))
    return [
        Certificate(
            "Mass formula",
            "The class of C holds 6^n n! / |Aut C| codes. Over all classes, decomposable and "
            "exceptional ones too, these must add up to the number of n-dimensional subspaces "
            "of GF(2)^2n.",
            found={n: census.mass for n, census in censuses.items()},
            required={n: gaussian_binomial(2 * n, n) for n in censuses},
        ),
        Certificate(
            "Burnside count",
            "The number of classes is the mean number of codes that one of the 6^n n! maps fixes.",
            found={n: census.total() for n, census in censuses.items()},
            required={n: count_classes(n) for n in censuses},
        ),
        Certificate(
            "Direct sums of digraph codes",
            "The number with a digraph form is the Euler transform of Table 1's totals.",
            found=classes_with(DIGRAPH),
            required=direct_sums,
        ),
        Certificate(
            "Indecomposable self-dual codes",
            "Table 4's totals, against OEIS A090899.",
            found=classes_with(CONNECTED | SELF_DUAL),
            required=read_column(oeis, "A090899"),
        ),
        Certificate(
            "All self-dual codes",
            "Against OEIS A094927.",
            found=classes_with(SELF_DUAL),
            required=read_column(oeis, "A094927"),
        ),
    ]


def coverage(searches: Sequence[Mapping[str, Any]]) -> Certificate:
    """Certify circulant searches, given the entry of each length in their best.json files.

    This compares totals. The merge that wrote each entry has required every shard once, by name.
    """
    tested = {}
    orbits = {}
    for search in searches:
        n = search["best"]["n"]
        tested[n] = sum(shard["tested"] for shard in search["shards"].values())
        orbits[n] = sum(multiplier_orbits(block_length(n, kind)) for kind in KINDS)
    return Certificate(
        "Coverage of the circulant search",
        "The first rows that the shards tested, against Burnside's count of the multiplier "
        "orbits of both families.",
        found=tested,
        required=orbits,
    )


def _require_equations(certificates: Sequence[Certificate]) -> None:
    failures = []
    for certificate in certificates:
        for n, found in certificate.found.items():
            required = certificate.required.get(n, "a value that is missing")
            if found != required:
                failures.append(
                    f"{certificate.title}, n = {n}: "
                    f"the search gives {found}, but it must be {required}"
                )
    if failures:
        raise MismatchError("\n".join(["a certificate does not hold", *failures]))


def report_certificates(certificates: Sequence[Certificate]) -> Report:
    """Return the report, or raise an error that names each equation that fails."""
    _require_equations(certificates)
    equations = sum(len(certificate.found) for certificate in certificates)
    summary = f"All {equations} certificate equations hold exactly."
    blocks = ["# Certificates", summary]
    for certificate in certificates:
        rows = [
            (n, found, certificate.required[n], "holds") for n, found in certificate.found.items()
        ]
        blocks.append(f"## {certificate.title}")
        blocks.append(certificate.explanation)
        blocks.append(markdown(["n", "From the search", "Required", "Verdict"], rows, "rrrl"))
    return Report(document(blocks), summary)
