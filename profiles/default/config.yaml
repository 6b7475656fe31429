# A killed run leaves Snakemake's lock behind, so the workflow takes one that dies with it.
nolock: true
rerun-incomplete: true
scheduler: greedy
# A script counts through the digest in its rule's parameters, which leaves comments out.
rerun-triggers: [mtime, params, input]
default-resources:
  mem_mb: 2000
  runtime: 20
