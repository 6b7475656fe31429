"""A private copy of the workflow, run at a small size."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
SMALL = """max_length: 5
max_circulant_length: 13
max_digraph_length: 4
max_optimal_length: 7
max_counted_length: 6
max_sampled_length: 13
max_cayley_length: 12
shards: 64
"""


class Directory:
    """A directory in which Snakemake is run."""

    def __init__(self, path):
        self.path = path
        self.results = path / "results"
        self.python = sys.executable

    def start(self, *arguments, **options):
        return subprocess.Popen(
            [self.python, "-m", "snakemake", *arguments],
            cwd=self.path,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            **options,
        )

    def run(self, *arguments, fails=False):
        process = self.start(*arguments)
        output = process.communicate()[0]
        assert (process.returncode != 0) == fails, output
        assert "Traceback" not in output, output
        return output

    def planned(self, *arguments):
        """Return the rules that a run would execute."""
        return set(re.findall(r"(?m)^(?:local)?rule (\w+):", self.run(*arguments, "--dry-run")))

    def text(self, name):
        return (self.results / name).read_text(encoding="utf-8")

    def tables(self):
        return {path.name: path.read_bytes() for path in (self.results / "tables").iterdir()}

    def edit(self, name, old, new):
        path = self.path / name
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), encoding="utf-8")

    def append(self, name, line):
        path = self.path / name
        path.write_text(f"{path.read_text(encoding='utf-8')}{line}\n", encoding="utf-8")


class Project(Directory):
    """A directory with its own copy of the workflow."""

    def __init__(self, path):
        super().__init__(path)
        for name in ("workflow", "profiles"):
            shutil.copytree(ROOT / name, path / name)
        shutil.copy(ROOT / "Snakefile", path)
        (path / "config.yaml").write_text(SMALL)
