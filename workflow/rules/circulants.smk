# Search the circulant and bordered circulant codes, one band of lengths at a time.
# The three steps have a priority, so that the quick jobs come last and fill the idle cores.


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
        "../envs/dgcodes.yaml"
    resources:
        runtime=60,
    params:
        code=version_or_digest("circulants/n{band}", "probe_circulants.py"),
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
    priority: 1
    conda:
        "../envs/dgcodes.yaml"
    resources:
        # In minutes: the default, and five times a shard's work at the slowest rate that we saw.
        runtime=20 + 240 // PLAN.shards,
    params:
        code=version_or_digest("circulants/n{band}", "search_circulants.py"),
    script:
        "../scripts/search_circulants.py"


rule classify_circulants:
    """Count the best codes of both families together, up to equivalence."""
    input:
        probe=rules.probe_circulants.output,
        shards=circulant_shards,
    output:
        "results/circulants/n{band}/best.json",
    log:
        "results/logs/circulants/n{band}/best.log",
    benchmark:
        "results/benchmarks/circulants/n{band}/best.tsv"
    priority: 1
    conda:
        "../envs/dgcodes.yaml"
    # Only a length that has a band to itself is long enough to use several cores.
    threads: lambda wildcards: 1 if "-" in wildcards.band else 8
    resources:
        runtime=240,
    params:
        code=version_or_digest("circulants/n{band}", "classify_circulants.py"),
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
    benchmark:
        "results/benchmarks/circulants/confirmed.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("confirm_circulants.py"),
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/confirm_circulants.py"
