# snakemake all --profile profiles/slurm --config max_length=8 max_circulant_length=36
# Needs the extra: pip install ".[slurm]". Every rule declares its threads, memory and run time.
executor: slurm
jobs: 128
latency-wait: 60
nolock: true
rerun-incomplete: true
retries: 1
# default-resources:
#   slurm_partition: your-partition
#   slurm_account: your-account
