"""Each of these fails if its workaround in workflow/rules/workarounds.smk stops working."""

import re
import shutil
import sys
from pathlib import Path

from project import ROOT, Directory, Project

from dgcodes._base.budget import available_cores

QUICK_TARGET = "write_format"


def test_a_checkout_runs_its_own_code(tmp_path):
    checkout = Project(tmp_path / "checkout")
    shutil.copytree(ROOT / "dgcodes", checkout.path / "dgcodes")
    checkout.append("dgcodes/_runs/config.py", "print('the rules use the checkout')")
    checkout.append("dgcodes/_database/format.py", "print('the job uses the checkout')")
    # In the checkout itself, Python would find the package with no help.
    output = Directory(tmp_path).run(QUICK_TARGET, "--snakefile", "checkout/Snakefile")
    assert "the rules use the checkout" in output
    assert "the job uses the checkout" in output


def test_the_path_of_python_may_have_a_space(tmp_path):
    environment = tmp_path / "my env"
    environment.symlink_to(sys.prefix)
    project = Project(tmp_path)
    project.python = environment / Path(sys.executable).relative_to(sys.prefix)
    project.append("workflow/scripts/job.py", "print('the job runs', sys.executable)")
    assert f"the job runs {project.python}" in project.run(QUICK_TARGET)


def test_every_core_is_used_unless_the_user_gives_a_number(tmp_path):
    project = Project(tmp_path)
    assert f"Provided cores: {available_cores()}" in project.run(QUICK_TARGET)
    assert "Provided cores: 1 " in project.run(QUICK_TARGET, "--force", "-j1")


def test_options_take_the_former_name_of_the_rule_lengthen(tmp_path):
    project = Project(tmp_path)
    classes = project.results / "classes/short/0-of-1.npz"
    classes.parent.mkdir(parents=True)
    classes.touch()  # so that only --forcerun can plan the lengthening
    options = "--forcerun canonize --until canonize --allowed-rules canonize count_classes"
    options += " --prioritize canonize --set-resources canonize:mem_mb=123"
    output = project.run("results/counts/short.json", "--dry-run", *options.split())
    assert re.findall(r"(?m)^rule (\w+):", output) == ["lengthen"]
    assert "priority: highest" in output
    assert "mem_mb=123" in output
    classes.unlink()
    assert project.planned("table1", "--omit-from", "canonize") == set()
