# Classify the (n, 2^n) codes by lengthening.


rule canonize:
    """Find every class by lengthening with canonical augmentation: lengths 1 to 6, or 7."""
    input:
        lambda wildcards: stored("classes", "short") if wildcards.part == "n7" else [],
    output:
        "results/classes/{part}/{shard}.npz",
    wildcard_constraints:
        part="short|n7",
    priority: 2
    script:
        "../scripts/canonize.py"


rule filter_duality:
    """Mark each class as formally self-dual, isodual or self-dual."""
    input:
        "results/classes/{part}/{shard}.npz",
    output:
        "results/duality/{part}/{shard}.npz",
    script:
        "../scripts/filter_duality.py"


rule count_classes:
    """Count the classes by length, distance and structure."""
    input:
        classes=lambda wildcards: stored("classes", wildcards.part),
    output:
        "results/counts/{part}.json",
    script:
        "../scripts/count.py"


rule count_duality:
    """Count the classes by duality as well."""
    input:
        classes=lambda wildcards: stored("classes", wildcards.part),
        flags=lambda wildcards: stored("duality", wildcards.part),
    output:
        "results/counts/{part}.duality.json",
    script:
        "../scripts/count.py"


rule stream_shard:
    """Lengthen, filter and count one shard of length 8, keeping few of its codes."""
    output:
        counts="results/shards/n8/{shard}.json",
        kept="results/shards/n8/{shard}.npz",
    resources:
        runtime=10 + 120 // PLAN.shards,
    script:
        "../scripts/stream_shard.py"


rule sum_shards:
    """Add up the shards of length 8."""
    input:
        streamed("json"),
    output:
        "results/counts/n8.duality.json",
    script:
        "../scripts/sum_shards.py"
