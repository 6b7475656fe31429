"""The examples in the README and docs/ run, and give what they show."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from project import ROOT

import dgcodes

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def read(path):
    return path.read_text(encoding="utf-8")


def has_examples(page):
    return "```pycon" in read(page) or "```console" in read(page)


@pytest.mark.parametrize("page", [p for p in PAGES if has_examples(p)], ids=lambda p: p.name)
def test_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    for command, shown in re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ |```).*\n)*)", read(page)):
        assert subprocess.check_output(["bash", "-c", command], text=True) == shown
    assert doctest.testfile(str(page), module_relative=False, encoding="utf-8").failed == 0


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", read(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_to_files_and_headings():
    broken = []
    for page in [*PAGES, ROOT / "results/published/README.md"]:
        for link in re.findall(r"\]\((?!https:)([^)]+)\)", read(page)):
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {link}")
    assert not broken


def test_the_library_page_lists_every_public_name():
    names = [*dgcodes.__all__, *(name for name in dir(dgcodes.Code) if name[0] != "_")]
    assert set(names) <= set(re.findall(r"\w+", read(ROOT / "docs/library.md")))


def test_the_readme_shows_the_published_table_1():
    def rows(path):
        lines = re.findall(r"(?m)^\| +(?:\d|Total) .*", read(path))
        return [line.replace(" ", "").split("|")[:8] for line in lines]

    assert rows(ROOT / "README.md") == rows(ROOT / "results/published/tables/table1.md") != []
