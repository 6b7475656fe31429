# Carry Table 5 on by sampling.


rule sample_circulants:
    """Try one block of first rows from each family, and confirm the best on a disguised copy."""
    output:
        "results/sampled/n{length}/{block}.json",
    log:
        "results/logs/sampled/n{length}/{block}.log",
    benchmark:
        "results/benchmarks/sampled/n{length}/{block}.tsv"
    conda:
        "../envs/dgcodes.yaml"
    resources:
        runtime=60,
    params:
        code=version_or_digest("sampled/n{length}", "sample_circulants.py"),
    script:
        "../scripts/sample_circulants.py"


rule render_sampled:
    """Write the best code of each length."""
    input:
        samples=in_results(PLAN.sampled_shards),
        elsewhere=RESOURCES / "best_distances.csv",
    output:
        rendered("sampled", caption="../report/sampled.rst"),
    log:
        "results/logs/tables/sampled.log",
    benchmark:
        "results/benchmarks/tables/sampled.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("render_sampled.py"),
    script:
        "../scripts/render_sampled.py"


rule sampled:
    """Good circulants past the lengths that can be searched in full."""
    input:
        table_files("sampled"),
