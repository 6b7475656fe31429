# The paper's own method: generate graphs, canonize, filter by duality, render.
# The merged classes go through filter_duality, as the lengthening's do.


rule generate_graphs:
    """List one shard of the connected digraphs."""
    output:
        temp("results/digraphs/n{band}/graphs.{shard}.npz"),
    script:
        "../scripts/generate_graphs.py"


rule canonize_graphs:
    """Canonize each digraph's code, and keep the distinct forms."""
    input:
        rules.generate_graphs.output,
    output:
        forms="results/digraphs/n{band}/forms.{shard}.npz",
        counts="results/digraphs/n{band}/{shard}.json",
    priority: 1
    script:
        "../scripts/canonize_graphs.py"


rule merge_graphs:
    """Gather one shard of the classes from the forms of all shards."""
    input:
        digraph_shards("forms.{}.npz"),
    output:
        "results/classes/digraphs-{band}/{shard}.npz",
    script:
        "../scripts/merge_graphs.py"


rule compare_methods:
    """Hold the classes against the lengthening's one by one, and the digraphs against Polya."""
    input:
        counts=digraph_shards("{}.json"),
        classes=lambda wildcards: stored("classes", f"digraphs-{wildcards.band}"),
        flags=lambda wildcards: stored("duality", f"digraphs-{wildcards.band}"),
    output:
        "results/digraphs/n{band}/summary.json",
    script:
        "../scripts/compare_methods.py"


rule render_digraphs:
    """Write the numbers of digraphs and classes."""
    input:
        expand(rules.compare_methods.output, band=PLAN.digraph_bands),
    output:
        rendered("digraphs"),
    script:
        "../scripts/render_digraphs.py"


rule generate_digraphs:
    """Stop after generating."""
    input:
        in_digraph_bands("graphs.{}.npz"),


rule canonize_digraphs:
    """Stop after canonizing."""
    input:
        in_digraph_bands("forms.{}.npz"),


rule digraphs:
    """The classification as the paper does it, checked against the lengthening."""
    input:
        table_files("digraphs"),
