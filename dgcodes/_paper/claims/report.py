"""Run each statement's check, and set the result beside the paper's value."""

from collections import Counter
from collections.abc import Callable, Sequence
from enum import Enum
from inspect import getmembers, isfunction
from itertools import groupby
from typing import Any, NamedTuple

from dgcodes._base.errors import InputError, MismatchError
from dgcodes._paper.claims import (
    best_circulants,
    circulant_families,
    classification,
    example,
    introduction,
    representation,
)
from dgcodes._paper.claims.evidence import Evidence, Finding, TooSmallError
from dgcodes._paper.claims.statements import Statement
from dgcodes._paper.layout import Report, document, markdown_cell

_SECTIONS = (
    introduction,
    representation,
    example,
    classification,
    circulant_families,
    best_circulants,
)
_HEADERS = ("Statement", "Paper", "Computed", "Checked on", "Verdict")


class _Verdict(Enum):
    HOLDS = "holds"
    FAILS = "fails"
    CITED = "cited"
    NOT_CHECKED = "not checked"


class _Outcome(NamedTuple):
    """One row of the report, with its values as they are shown."""

    statement: Statement
    verdict: _Verdict
    paper: str = ""
    computed: str = ""
    scope: str = ""


def checks() -> dict[str, Callable[[Evidence], Finding]]:
    """Return the checks by name: the sections' public functions that return a `Finding`."""
    found: dict[str, Callable[[Evidence], Finding]] = {}
    for section in _SECTIONS:
        for name, function in getmembers(section, isfunction):
            if not name.startswith("_") and function.__annotations__.get("return") is Finding:
                found[name] = function
    return found


def _shown(value: Any) -> str:
    """Write a value for a cell. A list of texts or of lists gets a line for each.

    >>> _shown([6, True]), _shown(["01", "10"])
    ('6, true', '`01`<br>`10`')
    """
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str):
        return f"`{value}`"
    if isinstance(value, list):
        is_stacked = all(isinstance(part, str | list) for part in value)
        separator = "<br>" if is_stacked else ", "
        return separator.join(_shown(part) for part in value)
    return str(value)


def _judge(statement: Statement, evidence: Evidence) -> _Outcome:
    if statement.check is None:
        return _Outcome(statement, _Verdict.CITED)
    check = checks().get(statement.check)
    if check is None:
        raise InputError(f"there is no check named {statement.check}")
    paper = _shown(statement.paper)
    try:
        finding = check(evidence)
    except TooSmallError as reason:
        return _Outcome(statement, _Verdict.NOT_CHECKED, paper, scope=str(reason))
    computed = _shown(finding.value)
    # The texts must agree too, since Python takes a count of 1 to equal True.
    holds = finding.value == statement.paper and computed == paper
    verdict = _Verdict.HOLDS if holds else _Verdict.FAILS
    return _Outcome(statement, verdict, paper, computed, finding.scope)


def _require_no_failure(outcomes: Sequence[_Outcome]) -> None:
    failures = [
        f"{outcome.statement.says} "
        f"The paper has {outcome.paper}, but {outcome.computed} was computed"
        for outcome in outcomes
        if outcome.verdict is _Verdict.FAILS
    ]
    if failures:
        raise MismatchError("\n".join(["a claim does not hold", *failures]))


def _summary(outcomes: Sequence[_Outcome]) -> str:
    counts = Counter(outcome.verdict for outcome in outcomes)
    summary = (
        f"All {counts[_Verdict.HOLDS]} checked claims hold; "
        f"{counts[_Verdict.CITED]} are cited from other work"
    )
    if counts[_Verdict.NOT_CHECKED]:
        summary += f", and {counts[_Verdict.NOT_CHECKED]} need larger sizes"
    return summary + "."


def _line(cells: Sequence[str]) -> str:
    return "| " + " | ".join(markdown_cell(cell) for cell in cells) + " |"


def _table(outcomes: Sequence[_Outcome]) -> str:
    """Lay out one section. Its cells are too uneven to pad, as `layout.markdown` would."""
    lines = [_line(_HEADERS), "|---" * len(_HEADERS) + "|"]
    for row in outcomes:
        cells = [row.statement.says, row.paper, row.computed, row.scope, row.verdict.value]
        lines.append(_line(cells))
    return "\n".join(lines)


def report_claims(statements: Sequence[Statement], evidence: Evidence) -> Report:
    """Return the report, or raise an error that names each statement that fails."""
    outcomes = [_judge(statement, evidence) for statement in statements]
    _require_no_failure(outcomes)
    summary = _summary(outcomes)
    blocks = ["# The paper's claims", summary]
    for section, rows in groupby(outcomes, key=lambda outcome: outcome.statement.section):
        blocks.append(f"## {section}")
        blocks.append(_table(list(rows)))
    return Report(document(blocks), summary)
