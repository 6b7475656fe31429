# The paper's two figures, and plots of the results.


rule draw_example:
    """Draw Figure 1, Example 1's digraph."""
    input:
        RESOURCES / "claims.yaml",
    output:
        drawn("figure1", caption="../report/figure1.rst"),
    log:
        "results/logs/figures/figure1.log",
    benchmark:
        "results/benchmarks/figures/figure1.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("draw_example.py"),
    script:
        "../scripts/draw_example.py"


rule draw_code_graph:
    """Draw Figure 2, a code graph."""
    output:
        drawn("figure2", caption="../report/figure2.rst"),
    log:
        "results/logs/figures/figure2.log",
    benchmark:
        "results/benchmarks/figures/figure2.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("draw_code_graph.py"),
    script:
        "../scripts/draw_code_graph.py"


rule plot_classes:
    """Plot the classes by length and distance."""
    input:
        "results/tables/table1.csv",
    output:
        drawn("classes", caption="../report/classes.rst"),
    log:
        "results/logs/figures/classes.log",
    benchmark:
        "results/benchmarks/figures/classes.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("plot_classes.py"),
    script:
        "../scripts/plot_classes.py"


rule plot_circulants:
    """Plot the best circulant distance by length."""
    input:
        in_results(PLAN.circulants),
    output:
        drawn("circulants", caption="../report/circulants.rst"),
    log:
        "results/logs/figures/circulants.log",
    benchmark:
        "results/benchmarks/figures/circulants.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("plot_circulants.py"),
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/plot_circulants.py"


rule plot_distances:
    """Plot the table of best codes."""
    input:
        codes=rules.choose_best.output,
        proofs=rules.prove_optimal.output,
        duals=rules.solve_delsarte.output,
        searches=in_results(PLAN.circulants),
        elsewhere=RESOURCES / "best_distances.csv",
    output:
        drawn("distances", caption="../report/distances.rst"),
    log:
        "results/logs/figures/distances.log",
    benchmark:
        "results/benchmarks/figures/distances.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("plot_distances.py"),
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/plot_distances.py"


rule figures:
    """The paper's figures and the plots of its tables, as SVG and PDF. `all` plots `best` too."""
    input:
        rules.draw_example.output,
        rules.draw_code_graph.output,
        rules.plot_classes.output,
        rules.plot_circulants.output,
