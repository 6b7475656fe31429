# The paper's two figures, and plots of the results.


rule draw_example:
    """Draw Figure 1, Example 1's digraph."""
    input:
        RESOURCES / "claims.yaml",
    output:
        drawn("figure1"),
    script:
        "../scripts/draw_example.py"


rule draw_code_graph:
    """Draw Figure 2, a code graph."""
    output:
        drawn("figure2"),
    script:
        "../scripts/draw_code_graph.py"


rule plot_classes:
    """Plot the classes by length and distance."""
    input:
        "results/tables/table1.csv",
    output:
        drawn("classes"),
    script:
        "../scripts/plot_classes.py"


rule plot_circulants:
    """Plot the best circulant distance by length."""
    input:
        in_results(PLAN.circulants),
    output:
        drawn("circulants"),
    params:
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/plot_circulants.py"


rule plot_distances:
    """Plot the best distance by length, from every search."""
    input:
        searches=in_results(PLAN.circulants),
        proofs=rules.prove_optimal.output,
        samples=in_results(PLAN.sampled_shards),
        elsewhere=RESOURCES / "best_distances.csv",
    output:
        drawn("distances"),
    params:
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/plot_distances.py"


rule figures:
    """Each figure as SVG and PDF."""
    input:
        rules.draw_example.output,
        rules.draw_code_graph.output,
        rules.plot_classes.output,
        rules.plot_circulants.output,
