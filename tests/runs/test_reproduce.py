"""What `dgcodes reproduce` hands to Snakemake."""

import os

from project import ROOT

from dgcodes._cli.reproduce import reproduce


def test_the_slurm_profile_is_ours_unless_the_user_has_one(tmp_path, monkeypatch):
    commands = []
    monkeypatch.setattr(os, "execv", lambda program, command: commands.append(command))
    monkeypatch.chdir(tmp_path)
    arguments = ["--profile", "profiles/slurm", "--profile=profiles/slurm"]

    reproduce(arguments)
    ours = ROOT / "profiles/slurm"
    assert commands.pop()[-3:] == ["--profile", str(ours), f"--profile={ours}"]

    (tmp_path / "profiles/slurm").mkdir(parents=True)
    reproduce(arguments)
    assert commands.pop()[-3:] == arguments
