# Recompute "Directed Graph Representation of Half-Rate Additive Codes over GF(4)".

from pathlib import Path

from snakemake.utils import min_version

min_version("9.0")

# This file's directory. Under `module`, `workflow.basedir` would be the importing workflow's.
WORKFLOW_ROOT = Path(str(workflow.current_basedir))
IS_MODULE = Path(workflow.basedir) != WORKFLOW_ROOT


configfile: WORKFLOW_ROOT / "config.yaml"


report: "workflow/report/workflow.rst"


# Setting up: these hold no rules.
include: "workflow/rules/workarounds.smk"
include: "workflow/rules/config.smk"
include: "workflow/rules/common.smk"
include: "workflow/rules/reruns.smk"


if not IS_MODULE:  # Snakemake 9.0 would run our hooks in the importing workflow

    include: "workflow/rules/hooks.smk"


# The searches.
include: "workflow/rules/classification.smk"
include: "workflow/rules/digraphs.smk"
include: "workflow/rules/circulants.smk"
include: "workflow/rules/optimal.smk"
include: "workflow/rules/sampled.smk"
include: "workflow/rules/cayley.smk"
# What is made from them.
include: "workflow/rules/tables.smk"
include: "workflow/rules/best.smk"
include: "workflow/rules/database.smk"
include: "workflow/rules/checks.smk"
include: "workflow/rules/figures.smk"


# The default target, as the first rule here. `default_target` would bind an importing workflow too.
rule tables:
    """Tables 1-5, with every cell compared with the paper's."""
    input:
        rules.table1.input,
        rules.table2.input,
        rules.table3.input,
        rules.table4.input,
        rules.table5.input,
        rules.compare_tables.output,


rule all:
    """Everything in the paper, and what it leaves out."""
    input:
        rules.tables.input,
        table_files("totals"),
        table_files("exceptional"),
        table_files("generators"),
        rules.claims.input,
        rules.figures.input,
        rules.database.input,
        rules.certificates.input,
        rules.digraphs.input,
        rules.optimal.input,
        rules.sampled.input,
        rules.cayley.input,
        rules.best.input,
        rules.plot_distances.output,
