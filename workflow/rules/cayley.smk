# Sample the Cayley digraphs of groups that need not be cyclic.


rule sample_cayley:
    """Try one block of digraphs from each group, and confirm the best on a disguised copy."""
    output:
        "results/cayley/n{length}/{block}.json",
    log:
        "results/logs/cayley/n{length}/{block}.log",
    benchmark:
        "results/benchmarks/cayley/n{length}/{block}.tsv"
    conda:
        "../envs/dgcodes.yaml"
    resources:
        runtime=60,
    params:
        code=version_or_digest("cayley/n{length}", "sample_cayley.py"),
    script:
        "../scripts/sample_cayley.py"


rule render_cayley:
    """Write the best code of each length, with the number of digraphs tried."""
    input:
        blocks=in_results(PLAN.cayley_shards),
        elsewhere=RESOURCES / "best_distances.csv",
    output:
        rendered("cayley", caption="../report/cayley.rst"),
    log:
        "results/logs/tables/cayley.log",
    benchmark:
        "results/benchmarks/tables/cayley.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("render_cayley.py"),
    script:
        "../scripts/render_cayley.py"


rule cayley:
    """Good codes from Cayley digraphs."""
    input:
        table_files("cayley"),
