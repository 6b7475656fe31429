# The names of the files that rules share. PLAN says which of them a run has.

RESOURCES = WORKFLOW_ROOT / "workflow" / "resources"


# A part is a group of lengths whose classes share their files. A band is a range of lengths that
# one job computes, such as 23-26 or 27. A block is a shard of a search that samples.
wildcard_constraints:
    part=r"short|n7|digraphs-[\d-]+",
    band=r"\d+(-\d+)?",
    shard=r"\d+-of-\d+",
    length=r"\d+",
    block=r"\d+",
    kind="circulant|bordered",


def in_results(paths):
    return [f"results/{path}" for path in paths]


def table_files(name):
    return multiext(f"results/tables/{name}", ".csv", ".md", ".tex")


def rendered(name, caption):
    """The outputs of a rule that writes a table. The report shows the Markdown."""
    stem = f"results/tables/{name}"
    markdown = report(f"{stem}.md", caption, category="Tables", labels={"item": name})
    return f"{stem}.csv", markdown, f"{stem}.tex"


def drawn(name, caption):
    """The outputs of a rule that draws a figure. The report shows the SVG."""
    stem = f"results/figures/{name}"
    svg = report(f"{stem}.svg", caption, category="Figures", labels={"item": name})
    return svg, f"{stem}.pdf"


def class_files(part):
    return [f"results/classes/{part}/{shard}.npz" for shard in PLAN.class_shards(part)]


def duality_files(part):
    """The duality flags of the classes in `class_files(part)`, file by file."""
    return [f"results/duality/{part}/{shard}.npz" for shard in PLAN.class_shards(part)]


def class_counts(wildcards):
    """The counts that a table needs. The others do not wait for the duality filter."""
    needs_duality = wildcards.name in ("table2", "table3", "table4")
    return in_results(PLAN.counts(duality=needs_duality))


def digraph_shards(pattern, band):
    """Fill a pattern with each shard of one band of the paper's own method."""
    return expand(pattern, band=band, shard=PLAN.digraph_shards(band))


def in_the_same_band(pattern):
    return lambda wildcards: digraph_shards(pattern, wildcards.band)


def in_every_band(pattern):
    return [digraph_shards(pattern, band) for band in PLAN.digraph_bands]


def circulant_shards(wildcards):
    shards = PLAN.circulant_shards(wildcards.band)
    return [f"results/circulants/n{wildcards.band}/{shard}.json" for shard in shards]
