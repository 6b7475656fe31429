# Recompute "Directed Graph Representation of Half-Rate Additive Codes over GF(4)".

from pathlib import Path

from snakemake.utils import min_version

min_version("9.0")


configfile: Path(workflow.basedir, "config.yaml")


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/classification.smk"
include: "workflow/rules/digraphs.smk"
include: "workflow/rules/circulants.smk"
include: "workflow/rules/optimal.smk"
include: "workflow/rules/sampled.smk"
include: "workflow/rules/tables.smk"
include: "workflow/rules/database.smk"
include: "workflow/rules/checks.smk"
include: "workflow/rules/figures.smk"


rule tables:
    """Tables 1-5, with every cell compared with the paper's."""
    default_target: True
    input:
        [table_files(f"table{number}") for number in range(1, 6)],
        GENERATORS,
        rules.compare_tables.output,


rule all:
    """Everything in the paper, and what it leaves out."""
    input:
        rules.tables.input,
        [table_files(name) for name in ("totals", "exceptional", "generators")],
        rules.claims.input,
        rules.figures.input,
        rules.database.input,
        rules.certificates.input,
        rules.digraphs.input,
        rules.optimal.input,
        rules.sampled.input,
        rules.plot_distances.output,


complete_rules()
