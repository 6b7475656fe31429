# A killed run leaves Snakemake's lock behind, so the workflow takes one that dies with it.
nolock: true
rerun-incomplete: true
# The default scheduler starts a solver each time that a job ends.
scheduler: greedy
# An edit counts through each rule's parameter `code`: see workflow/rules/reruns.smk.
rerun-triggers: [mtime, params, input]
default-resources:
  mem_mb: 2000
  runtime: 20
