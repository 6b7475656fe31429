# Search the circulant and bordered circulant codes, one band of lengths at a time.


rule probe_circulants:
    """Search the self-dual codes in full and the others by sample, for a distance to beat."""
    output:
        "results/circulants/n{band}/probe.json",
    log:
        "results/logs/circulants/n{band}/probe.log",
    benchmark:
        "results/benchmarks/circulants/n{band}/probe.tsv"
    priority: 1
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        code=digest("probe_circulants"),
    script:
        "../scripts/probe_circulants.py"


rule search_circulants:
    """Search one shard of the circulant or the bordered family exhaustively."""
    input:
        rules.probe_circulants.output,
    output:
        "results/circulants/n{band}/{kind}.{shard}.json",
    log:
        "results/logs/circulants/n{band}/{kind}.{shard}.log",
    benchmark:
        "results/benchmarks/circulants/n{band}/{kind}.{shard}.tsv"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20 + 240 // PLAN.shards,
    params:
        code=digest("search_circulants"),
    script:
        "../scripts/search_circulants.py"


rule classify_circulants:
    """Count the best codes of both families together, up to equivalence."""
    input:
        probe=rules.probe_circulants.output,
        shards=band_shards,
    output:
        "results/circulants/n{band}/best.json",
    log:
        "results/logs/circulants/n{band}/best.log",
    benchmark:
        "results/benchmarks/circulants/n{band}/best.tsv"
    conda:
        ENVIRONMENT
    threads: lambda wildcards: 1 if "-" in wildcards.band else 8
    resources:
        mem_mb=1500,
        runtime=240,
    params:
        code=digest("classify_circulants"),
    script:
        "../scripts/classify_circulants.py"


rule confirm_circulants:
    """Compute each best generator's distance again with the routine for any code."""
    input:
        in_results(PLAN.circulants),
    output:
        "results/circulants/confirmed.json",
    log:
        "results/logs/circulants/confirmed.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=digest("confirm_circulants"),
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/confirm_circulants.py"
