cores: all
# A killed run leaves Snakemake's lock behind, so the workflow takes one that dies with it.
nolock: true
rerun-incomplete: true
scheduler: greedy
