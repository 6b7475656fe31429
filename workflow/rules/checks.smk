# Check the paper's text, and certify the classification.


rule check_claims:
    """Recompute each statement of the paper's text, and fail if one does not hold."""
    input:
        paper=RESOURCES / "claims.yaml",
        counts=in_results(PLAN.counts(duality=True)),
        classes=class_files("short"),
        flags=duality_files("short"),
        circulants=rules.write_circulants.output,
    output:
        report=report(
            "results/claims.md",
            caption="../report/claims.rst",
            category="Checks",
            labels={"item": "claims"},
        ),
        verdict="results/verdicts/claims.txt",
    log:
        "results/logs/claims.log",
    benchmark:
        "results/benchmarks/claims.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("check_claims.py"),
        longest=PLAN.max_length,
    script:
        "../scripts/check_claims.py"


rule certify:
    """Hold the classes found against counts that need no search."""
    input:
        counts=in_results(PLAN.counts(duality=True)),
        searches=in_results(PLAN.circulants),
        oeis=RESOURCES / "self_dual_counts.csv",
    output:
        report=report(
            "results/certificates.md",
            caption="../report/certificates.rst",
            category="Checks",
            labels={"item": "certificates"},
        ),
        verdict="results/verdicts/certificates.txt",
    log:
        "results/logs/certificates.log",
    benchmark:
        "results/benchmarks/certificates.tsv"
    conda:
        "../envs/dgcodes.yaml"
    params:
        code=digest("certify.py"),
        longest=PLAN.max_length,
        longest_circulant=PLAN.max_circulant_length,
    script:
        "../scripts/certify.py"


rule claims:
    """Each statement of the text, with its verdict."""
    input:
        rules.check_claims.output,


rule certificates:
    """Proofs that no class is missing or counted twice."""
    input:
        rules.certify.output,
