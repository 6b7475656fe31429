# Settle the highest distance of any half-rate code, and classify the codes that have it.


rule prove_optimal:
    """Find a code of each length, and an empty search that rules out a better one."""
    output:
        "results/optimal/proofs.json",
    params:
        longest=PLAN.max_optimal_length,
    script:
        "../scripts/prove_optimal.py"


rule classify_optimal:
    """Grow one shard of the optimal codes, a coordinate at a time."""
    output:
        "results/optimal/n{band}/{shard}.json",
    resources:
        runtime=60,
    script:
        "../scripts/classify_optimal.py"


rule render_optimal:
    """Certify the shards, and write the table and the classes."""
    input:
        proofs=rules.prove_optimal.output,
        shards=in_results(PLAN.optimal_shards),
    output:
        rendered("optimal"),
        "results/database/optimal.csv",
    script:
        "../scripts/render_optimal.py"


rule optimal:
    """The optimal half-rate codes."""
    input:
        rules.render_optimal.output,
