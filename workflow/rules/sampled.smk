# Carry Table 5 on by sampling.


rule sample_circulants:
    """Try one block of first rows from each family, and confirm the best on a disguised copy."""
    output:
        r"results/sampled/n{length,\d+}/{block,\d+}.json",
    resources:
        runtime=60,
    script:
        "../scripts/sample_circulants.py"


rule render_sampled:
    """Write the best code of each length."""
    input:
        samples=in_results(PLAN.sampled_shards),
        elsewhere=RESOURCES / "best_distances.csv",
    output:
        rendered("sampled"),
    script:
        "../scripts/render_sampled.py"


rule sampled:
    """Good circulants past the lengths that can be searched in full."""
    input:
        table_files("sampled"),
