# The paper's own method: generate graphs, canonize, filter by duality, render.
# The merged classes go through filter_duality, as the lengthening's do.


rule generate_graphs:
    """List one shard of the connected digraphs."""
    output:
        temp("results/digraphs/n{band}/graphs.{shard}.npz"),
    log:
        "results/logs/digraphs/n{band}/graphs.{shard}.log",
    benchmark:
        "results/benchmarks/digraphs/n{band}/graphs.{shard}.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=version_or_digest("digraphs/n{band}", "generate_graphs.py"),
    script:
        "../scripts/generate_graphs.py"


rule canonize_graphs:
    """Canonize each digraph's code, and keep the distinct forms."""
    input:
        rules.generate_graphs.output,
    output:
        forms="results/digraphs/n{band}/forms.{shard}.npz",
        counts="results/digraphs/n{band}/{shard}.json",
    log:
        "results/logs/digraphs/n{band}/forms.{shard}.log",
    benchmark:
        "results/benchmarks/digraphs/n{band}/forms.{shard}.tsv"
    # It goes ahead of `generate_graphs`, so that few of that rule's large files exist at once.
    priority: 1
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=version_or_digest("digraphs/n{band}", "canonize_graphs.py"),
    script:
        "../scripts/canonize_graphs.py"


rule merge_graphs:
    """Deal the forms of all shards out again by their hash, so that equal ones meet."""
    input:
        in_the_same_band(rules.canonize_graphs.output.forms),
    output:
        "results/classes/digraphs-{band}/{shard}.npz",
    log:
        "results/logs/classes/digraphs-{band}/{shard}.log",
    benchmark:
        "results/benchmarks/classes/digraphs-{band}/{shard}.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("merge_graphs.py"),
    script:
        "../scripts/merge_graphs.py"


rule compare_methods:
    """Lengthen afresh and compare class by class, and hold the digraphs against Polya's count."""
    input:
        counts=in_the_same_band(rules.canonize_graphs.output.counts),
        classes=lambda wildcards: class_files(f"digraphs-{wildcards.band}"),
        flags=lambda wildcards: duality_files(f"digraphs-{wildcards.band}"),
    output:
        "results/digraphs/n{band}/summary.json",
    log:
        "results/logs/digraphs/n{band}/summary.log",
    benchmark:
        "results/benchmarks/digraphs/n{band}/summary.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=version_or_digest("digraphs/n{band}", "compare_methods.py"),
    script:
        "../scripts/compare_methods.py"


rule render_digraphs:
    """Write the numbers of digraphs and classes."""
    input:
        expand(rules.compare_methods.output, band=PLAN.digraph_bands),
    output:
        rendered("digraphs", caption="../report/digraphs.rst"),
    log:
        "results/logs/tables/digraphs.log",
    benchmark:
        "results/benchmarks/tables/digraphs.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("render_digraphs.py"),
    script:
        "../scripts/render_digraphs.py"


rule generate_digraphs:
    """A target that stops after `generate_graphs`, and keeps its temporary files."""
    input:
        in_every_band("results/digraphs/n{band}/graphs.{shard}.npz"),


rule canonize_digraphs:
    """A target that stops after `canonize_graphs`."""
    input:
        in_every_band(rules.canonize_graphs.output.forms),


rule digraphs:
    """The classification as the paper does it, checked against the lengthening."""
    input:
        table_files("digraphs"),
