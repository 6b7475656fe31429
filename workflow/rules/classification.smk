# Classify the (n, 2^n) codes: by the paper's method to length 5, and by lengthening.


rule generate_digraphs:
    """List the connected digraphs on up to 5 vertices."""
    output:
        "results/digraphs/connected.json",
    log:
        "results/logs/digraphs/connected.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    params:
        code=digest("generate_digraphs"),
    script:
        "../scripts/generate_digraphs.py"


rule canonize_digraphs:
    """Keep one digraph of each class of codes, by canonizing code graphs with nauty."""
    input:
        rules.generate_digraphs.output,
    output:
        "results/digraphs/classes.json",
    log:
        "results/logs/digraphs/classes.log",
    benchmark:
        "results/benchmarks/digraphs/classes.tsv"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    params:
        code=digest("canonize_digraphs"),
    script:
        "../scripts/canonize_digraphs.py"


rule canonize:
    """Find every class by lengthening with canonical augmentation: lengths 1 to 6, or 7."""
    input:
        lambda wildcards: stored("classes", "short") if wildcards.part == "n7" else [],
    output:
        "results/classes/{part}/{shard}.npz",
    log:
        "results/logs/classes/{part}/{shard}.log",
    benchmark:
        "results/benchmarks/classes/{part}/{shard}.tsv"
    priority: 2
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=digest("canonize"),
    script:
        "../scripts/canonize.py"


rule filter_duality:
    """Mark each class as formally self-dual, isodual or self-dual."""
    input:
        rules.canonize.output,
    output:
        "results/duality/{part}/{shard}.npz",
    log:
        "results/logs/duality/{part}/{shard}.log",
    benchmark:
        "results/benchmarks/duality/{part}/{shard}.tsv"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=digest("filter_duality"),
    script:
        "../scripts/filter_duality.py"


rule count_classes:
    """Count the classes by length, distance and structure."""
    input:
        classes=lambda wildcards: stored("classes", wildcards.part),
    output:
        "results/counts/{part}.json",
    log:
        "results/logs/counts/{part}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    params:
        code=digest("count"),
    script:
        "../scripts/count.py"


rule count_duality:
    """Count the classes by duality as well."""
    input:
        classes=lambda wildcards: stored("classes", wildcards.part),
        flags=lambda wildcards: stored("duality", wildcards.part),
    output:
        "results/counts/{part}.duality.json",
    log:
        "results/logs/counts/{part}.duality.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    params:
        code=digest("count"),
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
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1500,
        runtime=10 + 120 // PLAN.shards,
    params:
        code=digest("stream_shard"),
    script:
        "../scripts/stream_shard.py"


rule sum_shards:
    """Add up the shards of length 8."""
    input:
        streamed("json"),
    output:
        "results/counts/n8.duality.json",
    log:
        "results/logs/counts/n8.duality.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    params:
        code=digest("sum_shards"),
    script:
        "../scripts/sum_shards.py"
