"""Another workflow imports ours with `module`, as docs/paper.md shows."""

import re
from dataclasses import asdict

import yaml
from project import ROOT, Directory

from dgcodes._runs.plan import Plan


def importing_workflow(path):
    """Write the manual's example, beside a checkout of ours."""
    manual = (ROOT / "docs/paper.md").read_text(encoding="utf-8")
    (example,) = re.findall(r"(?s)```snakemake\n(.*?)```", manual)
    (path / "dgcodes").symlink_to(ROOT)
    (path / "theirs").mkdir()
    (path / "theirs/Snakefile").write_text(example)
    return Directory(path / "theirs")


def test_a_module_changes_one_key_and_keeps_its_own_default_target(tmp_path):
    theirs = importing_workflow(tmp_path)
    output = theirs.run("--cores", "1")
    table = theirs.path / "paper/results/tables/table4.csv"
    assert table.read_text() == "n,d,codes\n2,2,1\n3,2,1\n4,2,2\n"
    assert "rule dgcodes_tables" not in output
    assert not theirs.results.exists()


def test_every_input_of_a_module_is_found_under_its_prefix(tmp_path):
    output = importing_workflow(tmp_path).run("dgcodes_all", "--dry-run")
    assert "band=23-26" in output  # max_circulant_length has its default
    assert " results/" not in output


def test_a_module_has_the_defaults_of_the_config_file():
    assert asdict(Plan()) == yaml.safe_load((ROOT / "config.yaml").read_text())
