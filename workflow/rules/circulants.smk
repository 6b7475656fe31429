# Search the circulant and bordered circulant codes, one band of lengths at a time.


rule probe_circulants:
    """Search the self-dual codes in full and the others by sample, for a distance to beat."""
    output:
        "results/circulants/n{band}/probe.json",
    priority: 1
    resources:
        runtime=60,
    script:
        "../scripts/probe_circulants.py"


rule search_circulants:
    """Search one shard of the circulant or the bordered family exhaustively."""
    input:
        rules.probe_circulants.output,
    output:
        "results/circulants/n{band}/{kind}.{shard}.json",
    resources:
        runtime=20 + 240 // PLAN.shards,
    script:
        "../scripts/search_circulants.py"


rule classify_circulants:
    """Count the best codes of both families together, up to equivalence."""
    input:
        probe=rules.probe_circulants.output,
        shards=band_shards,
    output:
        "results/circulants/n{band}/best.json",
    threads: lambda wildcards: 1 if "-" in wildcards.band else 8
    resources:
        runtime=240,
    script:
        "../scripts/classify_circulants.py"


rule confirm_circulants:
    """Compute each best generator's distance again with the routine for any code."""
    input:
        in_results(PLAN.circulants),
    output:
        "results/circulants/confirmed.json",
    params:
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/confirm_circulants.py"
