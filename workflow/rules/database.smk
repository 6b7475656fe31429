# The databases of representatives.


rule write_database:
    """Write one digraph for each class of a length."""
    input:
        classes=lambda wildcards: stored("classes", PLAN.part_of(int(wildcards.n))),
        flags=lambda wildcards: stored("duality", PLAN.part_of(int(wildcards.n))),
    output:
        "results/database/n{n}.csv.gz",
    script:
        "../scripts/write_database.py"


rule write_kept:
    """Write the classes of length 8 that have d = 4, and those that are isodual."""
    input:
        streamed("npz"),
    output:
        best="results/database/n8-d4.csv.gz",
        isodual="results/database/n8-isodual.csv.gz",
    script:
        "../scripts/write_kept.py"


rule write_circulants:
    """Write the classes of Table 5, each with its weight distribution."""
    input:
        in_results(PLAN.circulants),
    output:
        "results/database/circulant.csv",
    threads: 8
    resources:
        runtime=240,
    params:
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/write_circulants.py"


rule write_format:
    """State the version of the databases' format."""
    output:
        "results/database/format.json",
    script:
        "../scripts/write_format.py"


rule database:
    """One representative of each class."""
    input:
        expand(rules.write_database.output, n=range(2, min(PLAN.max_length, 7) + 1)),
        rules.write_kept.output if PLAN.is_streamed else [],
        rules.write_circulants.output,
        rules.write_format.output,
