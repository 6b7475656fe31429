# The paper's two figures, and two plots of the results.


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


rule figures:
    """Each figure as SVG and PDF."""
    input:
        rules.draw_example.output,
        rules.draw_code_graph.output,
        rules.plot_classes.output,
        rules.plot_circulants.output,
