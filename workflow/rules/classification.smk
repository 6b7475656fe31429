# Classify the (n, 2^n) codes by lengthening.


rule lengthen:
    """Find every class by lengthening with canonical augmentation: lengths 1 to 6, or 7."""
    input:
        lambda wildcards: class_files("short") if wildcards.part == "n7" else [],
    output:
        "results/classes/{part}/{shard}.npz",
    log:
        "results/logs/classes/{part}/{shard}.log",
    benchmark:
        "results/benchmarks/classes/{part}/{shard}.tsv"
    wildcard_constraints:
        part="short|n7",
    # The longest chain of jobs starts here, so it goes ahead of the circulants.
    priority: 2
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("lengthen.py"),
    script:
        "../scripts/lengthen.py"


rule filter_duality:
    """Mark each class as formally self-dual, isodual or self-dual."""
    input:
        "results/classes/{part}/{shard}.npz",
    output:
        "results/duality/{part}/{shard}.npz",
    log:
        "results/logs/duality/{part}/{shard}.log",
    benchmark:
        "results/benchmarks/duality/{part}/{shard}.tsv"
    # So the short lengths compile its kernels early. Else two shards start on them, and one waits.
    priority: 3
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("filter_duality.py"),
    script:
        "../scripts/filter_duality.py"


rule count_classes:
    """Count the classes by length, distance and structure."""
    input:
        classes=lambda wildcards: class_files(wildcards.part),
    output:
        "results/counts/{part}.json",
    log:
        "results/logs/counts/{part}.log",
    benchmark:
        "results/benchmarks/counts/{part}.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("count.py"),
    script:
        "../scripts/count.py"


rule count_duality:
    """Count the classes by duality as well."""
    input:
        classes=lambda wildcards: class_files(wildcards.part),
        flags=lambda wildcards: duality_files(wildcards.part),
    output:
        "results/counts/{part}.duality.json",
    log:
        "results/logs/counts/{part}.duality.log",
    benchmark:
        "results/benchmarks/counts/{part}.duality.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("count.py"),
    script:
        "../scripts/count.py"


rule stream_shard:
    """Lengthen, filter and count one shard of length 8, keeping few of its codes."""
    output:
        counts="results/shards/n8/{shard}.json",
        kept="results/shards/n8/{shard}.npz",
    log:
        "results/logs/shards/n8/{shard}.log",
    benchmark:
        "results/benchmarks/shards/n8/{shard}.tsv"
    conda:
        "../envs/dgcodes.yaml"
    resources:
        # In minutes: time to compile, and five times the shard's share of the search.
        runtime=10 + 120 // PLAN.shards,
    params:
        code=version_or_digest("shards/n8", "stream_shard.py"),
    script:
        "../scripts/stream_shard.py"


rule sum_shards:
    """Add up the shards of length 8."""
    input:
        expand(rules.stream_shard.output.counts, shard=PLAN.class_shards("n8")),
    output:
        "results/counts/n8.duality.json",
    log:
        "results/logs/counts/n8.duality.log",
    benchmark:
        "results/benchmarks/counts/n8.duality.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("sum_shards.py"),
    script:
        "../scripts/sum_shards.py"


rule canonize:
    """A target that stops after `lengthen`, which leaves one representative of each class."""
    input:
        [class_files(part) for part in PLAN.stored_parts],
