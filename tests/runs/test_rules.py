"""Each rule repeats some names. A slip in one would lose a rerun or a CPU time in silence."""

import re
from pathlib import Path

import pytest
from project import ROOT

from dgcodes._runs.long_runs import run_in


def rules_with_scripts():
    """Return the text of each rule, by name."""
    rules = {}
    for path in sorted(ROOT.glob("workflow/rules/*.smk")):
        for text in re.split(r"(?m)^rule ", path.read_text(encoding="utf-8"))[1:]:
            if "script:" in text:
                rules[text.partition(":")[0]] = text
    return rules


RULES = rules_with_scripts()


def first_output(rule):
    """Return a path under results/, with no suffix."""
    outputs = rule.partition("output:")[2].partition("log:")[0]
    if helper := re.search(r'(rendered|drawn)\("(.*?)"', outputs):
        directory = "tables" if helper[1] == "rendered" else "figures"
        return Path(directory, helper[2])
    path = re.search(r'"results/(.*?)"', outputs)[1]
    return Path(path.removesuffix(".gz")).with_suffix("")


def can_be_long(directory):
    lengths = [re.sub(r"\{\w+\}", str(n), str(directory)) for n in range(2, 65)]
    return any(run_in(Path(each)) for each in lengths)


def test_every_script_has_a_rule():
    used = {re.search(r'"\.\./scripts/(.*)"', rule)[1] for rule in RULES.values()}
    assert used | {"job.py"} == {path.name for path in ROOT.glob("workflow/scripts/*.py")}


@pytest.mark.parametrize("name", RULES)
def test_a_rule_names_its_log_benchmark_environment_and_reason_to_rerun(name):
    rule = RULES[name]
    output = first_output(rule)
    script = re.search(r'"\.\./scripts/(.*)"', rule)[1]
    assert f'"results/logs/{output}.log"' in rule
    assert f'"results/benchmarks/{output}.tsv"' in rule
    assert '"../envs/dgcodes.yaml"' in rule
    if can_be_long(output.parent):
        assert f'code=version_or_digest("{output.parent}", "{script}")' in rule
    else:
        assert f'code=digest("{script}")' in rule
