# One table of the best half-rate codes: a code and a proved upper bound for each length.


rule choose_best:
    """Take each length's best code from all the searches, and confirm its distance."""
    input:
        searches=in_results(PLAN.circulants),
        proofs=rules.prove_optimal.output,
        samples=in_results(PLAN.sampled_shards),
        cayley=in_results(PLAN.cayley_shards),
    output:
        "results/best/codes.json",
    log:
        "results/logs/best/codes.log",
    benchmark:
        "results/benchmarks/best/codes.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("choose_best.py"),
        longest_circulant=PLAN.max_circulant_length,
    script:
        "../scripts/choose_best.py"


rule solve_delsarte:
    """Find the dual solutions of Delsarte's linear program, which prove upper bounds."""
    output:
        "results/best/delsarte.json",
    log:
        "results/logs/best/delsarte.log",
    benchmark:
        "results/benchmarks/best/delsarte.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("solve_delsarte.py"),
        longest=PLAN.longest_searched,
    script:
        "../scripts/solve_delsarte.py"


rule render_best:
    """Check each dual solution, and write the codes beside their upper bounds."""
    input:
        codes=rules.choose_best.output,
        proofs=rules.prove_optimal.output,
        duals=rules.solve_delsarte.output,
        elsewhere=RESOURCES / "best_distances.csv",
    output:
        rendered("best", caption="../report/best.rst"),
    log:
        "results/logs/tables/best.log",
    benchmark:
        "results/benchmarks/tables/best.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("render_best.py"),
    script:
        "../scripts/render_best.py"


rule best:
    """The best code that the searches give at each length, and how far from optimal it can be."""
    input:
        table_files("best"),
