# Render the tables, and compare them with the paper's.

DUALITY_TABLES = ("table2", "table3", "table4")


rule render_classes:
    """Write a table of the classification as CSV, Markdown and LaTeX."""
    input:
        lambda wildcards: in_results(PLAN.counts(duality=wildcards.name in DUALITY_TABLES)),
    output:
        rendered("{name}"),
    wildcard_constraints:
        name="table[1-4]|totals|exceptional",
    params:
        longest=PLAN.max_length,
    script:
        "../scripts/render_classes.py"


rule render_circulants:
    """Write Table 5."""
    input:
        in_results(PLAN.circulants),
    output:
        rendered("table5"),
    params:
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
        rendered("generators"),
    params:
        longest=PLAN.max_circulant_length,
    script:
        "../scripts/render_generators.py"


rule compare_tables:
    """Set every cell beside the paper's, and fail on a difference."""
    input:
        tables=expand("results/tables/table{number}.csv", number=range(1, 6)),
        paper=[RESOURCES / f"table{number}.csv" for number in range(1, 6)],
    output:
        shown("results/tables/comparison.md"),
    params:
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
        GENERATORS,
