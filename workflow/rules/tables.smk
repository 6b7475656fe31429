# Render the tables, and compare them with the paper's.


rule render_classes:
    """Write a table of the classification as CSV, Markdown and LaTeX."""
    input:
        class_counts,
    output:
        rendered("{name}", caption="../report/classes_table.rst"),
    log:
        "results/logs/tables/{name}.log",
    benchmark:
        "results/benchmarks/tables/{name}.tsv"
    wildcard_constraints:
        name="table[1-4]|totals|exceptional",
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("render_classes.py"),
        longest=PLAN.max_length,
    script:
        "../scripts/render_classes.py"


rule render_circulants:
    """Write Table 5."""
    input:
        in_results(PLAN.circulants),
    output:
        rendered("table5", caption="../report/table5.rst"),
    log:
        "results/logs/tables/table5.log",
    benchmark:
        "results/benchmarks/tables/table5.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("render_circulants.py"),
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/render_circulants.py"


rule render_generators:
    """Write a generator of the highest distance for each length."""
    input:
        searches=in_results(PLAN.circulants),
        confirmed=rules.confirm_circulants.output,
        elsewhere=RESOURCES / "best_distances.csv",
    output:
        rendered("generators", caption="../report/generators.rst"),
    log:
        "results/logs/tables/generators.log",
    benchmark:
        "results/benchmarks/tables/generators.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("render_generators.py"),
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/render_generators.py"


rule compare_tables:
    """Set every cell beside the paper's, and fail on a difference."""
    input:
        tables=expand("results/tables/table{number}.csv", number=range(1, 6)),
        paper=[RESOURCES / f"table{number}.csv" for number in range(1, 6)],
    output:
        report=report(
            "results/tables/comparison.md",
            caption="../report/comparison.rst",
            category="Tables",
            labels={"item": "comparison"},
        ),
        verdict="results/verdicts/comparison.txt",
    log:
        "results/logs/tables/comparison.log",
    benchmark:
        "results/benchmarks/tables/comparison.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("compare_tables.py"),
        longest=PLAN.max_length,
        longest_circulant=PLAN.max_circulant_length,
    script:
        "../scripts/compare_tables.py"


rule table1:
    """All indecomposable digraph codes."""
    input:
        table_files("table1"),


rule table2:
    """The formally self-dual ones."""
    input:
        table_files("table2"),


rule table3:
    """The isodual ones."""
    input:
        table_files("table3"),


rule table4:
    """The self-dual ones."""
    input:
        table_files("table4"),


rule table5:
    """The best circulant and bordered circulant codes."""
    input:
        table_files("table5"),
        # A row that the paper lacks comes with a code, so that a reader can check it.
        table_files("generators") if PLAN.long_circulant_lengths else [],
