# Settle the highest distance of any half-rate code, and classify the codes that have it.


rule prove_optimal:
    """Find a code of each length, and an empty search that rules out a better one."""
    output:
        "results/optimal/proofs.json",
    log:
        "results/logs/optimal/proofs.log",
    benchmark:
        "results/benchmarks/optimal/proofs.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("prove_optimal.py"),
        longest=PLAN.max_optimal_length,
    script:
        "../scripts/prove_optimal.py"


rule classify_optimal:
    """Grow one shard of the optimal codes, a coordinate at a time."""
    output:
        "results/optimal/n{band}/{shard}.json",
    log:
        "results/logs/optimal/n{band}/{shard}.log",
    benchmark:
        "results/benchmarks/optimal/n{band}/{shard}.tsv"
    conda:
        "../envs/dgcodes.yaml"
    resources:
        runtime=60,
    params:
        code=version_or_digest("optimal/n{band}", "classify_optimal.py"),
    script:
        "../scripts/classify_optimal.py"


rule render_optimal:
    """Certify the shards, and write the table and the classes."""
    input:
        proofs=rules.prove_optimal.output,
        shards=in_results(PLAN.optimal_shards),
    output:
        table=rendered("optimal", caption="../report/optimal.rst"),
        classes="results/database/optimal.csv",
    log:
        "results/logs/tables/optimal.log",
    benchmark:
        "results/benchmarks/tables/optimal.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("render_optimal.py"),
    script:
        "../scripts/render_optimal.py"


rule optimal:
    """The optimal half-rate codes."""
    input:
        rules.render_optimal.output,
