# Check the paper's text, and certify the classification.


rule check_claims:
    """Recompute each statement of the paper's text, and fail if one does not hold."""
    input:
        paper=RESOURCES / "claims.yaml",
        counts=in_results(PLAN.counts(duality=True)),
        classes=stored("classes", "short"),
        flags=stored("duality", "short"),
        circulants=rules.write_circulants.output,
    output:
        shown("results/claims.md"),
    params:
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
        shown("results/certificates.md"),
    params:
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
