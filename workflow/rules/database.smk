# The databases of representatives.


rule write_database:
    """Write one digraph for each class of a length."""
    input:
        classes=lambda wildcards: class_files(PLAN.part_of(int(wildcards.n))),
        flags=lambda wildcards: duality_files(PLAN.part_of(int(wildcards.n))),
    output:
        "results/database/n{n}.csv.gz",
    log:
        "results/logs/database/n{n}.log",
    benchmark:
        "results/benchmarks/database/n{n}.tsv"
    wildcard_constraints:
        n="[2-7]",
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("write_database.py"),
    script:
        "../scripts/write_database.py"


rule write_kept:
    """Write the classes of length 8 that have d = 4, and those that are isodual."""
    input:
        expand(rules.stream_shard.output.kept, shard=PLAN.class_shards("n8")),
    output:
        best="results/database/n8-d4.csv.gz",
        isodual="results/database/n8-isodual.csv.gz",
    log:
        "results/logs/database/n8-d4.log",
    benchmark:
        "results/benchmarks/database/n8-d4.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("write_kept.py"),
    script:
        "../scripts/write_kept.py"


rule write_circulants:
    """Write the classes of Table 5, each with its weight distribution."""
    input:
        in_results(PLAN.circulants),
    output:
        "results/database/circulant.csv",
    log:
        "results/logs/database/circulant.log",
    benchmark:
        "results/benchmarks/database/circulant.tsv"
    conda:
        "../envs/dgcodes.yaml"
    threads: 8
    resources:
        runtime=240,
    params:
        code=digest("write_circulants.py"),
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/write_circulants.py"


rule write_format:
    """State the version of the databases' format."""
    output:
        "results/database/format.json",
    log:
        "results/logs/database/format.log",
    benchmark:
        "results/benchmarks/database/format.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("write_format.py"),
    script:
        "../scripts/write_format.py"


rule database:
    """One representative of each class."""
    input:
        expand(rules.write_database.output, n=range(2, min(PLAN.max_length, 7) + 1)),
        rules.write_kept.output if PLAN.streams_length_8 else [],
        rules.write_circulants.output,
        rules.write_format.output,
