# The paper's two figures, and two plots of the results.


rule draw_example:
    """Draw Figure 1, Example 1's digraph."""
    input:
        RESOURCES / "claims.yaml",
    output:
        report(
            "results/figures/figure1.svg",
            caption="../report/figure1.rst",
            category="Figures",
            labels={"item": "figure1"},
        ),
        "results/figures/figure1.pdf",
    log:
        "results/logs/figures/figure1.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    params:
        code=digest("draw_example"),
    script:
        "../scripts/draw_example.py"


rule draw_code_graph:
    """Draw Figure 2, a code graph."""
    output:
        report(
            "results/figures/figure2.svg",
            caption="../report/figure2.rst",
            category="Figures",
            labels={"item": "figure2"},
        ),
        "results/figures/figure2.pdf",
    log:
        "results/logs/figures/figure2.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    params:
        code=digest("draw_code_graph"),
    script:
        "../scripts/draw_code_graph.py"


rule plot_classes:
    """Plot the classes by length and distance."""
    input:
        "results/tables/table1.csv",
    output:
        report(
            "results/figures/classes.svg",
            caption="../report/classes_plot.rst",
            category="Figures",
            labels={"item": "classes"},
        ),
        "results/figures/classes.pdf",
    log:
        "results/logs/figures/classes.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    params:
        code=digest("plot_classes"),
    script:
        "../scripts/plot_classes.py"


rule plot_circulants:
    """Plot the best circulant distance by length."""
    input:
        in_results(PLAN.circulants),
    output:
        report(
            "results/figures/circulants.svg",
            caption="../report/circulants_plot.rst",
            category="Figures",
            labels={"item": "circulants"},
        ),
        "results/figures/circulants.pdf",
    log:
        "results/logs/figures/circulants.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    params:
        code=digest("plot_circulants"),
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
