# With .venv activated:
# snakemake all --profile profiles/slurm --config max_length=8 max_circulant_length=36
# Needs the extra: pip install ".[slurm]".
executor: slurm
jobs: 128
latency-wait: 60
nolock: true
rerun-incomplete: true
retries: 1
