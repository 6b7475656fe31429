#!/usr/bin/env bash
# Run a small configuration through a one-node SLURM on 127.0.0.1, and compare it with a local run.
# Needs root, and Debian's slurmctld, slurmd, slurm-client and munge.
set -euo pipefail

PATH=$PATH:/usr/sbin
export USER=${USER:-$(id -un)} # the executor needs it, and a container may not set it
for tool in slurmctld slurmd sbatch munged mungekey; do
    command -v "$tool" >/dev/null || { echo "$tool is missing: see docs/large-runs.md" >&2; exit 2; }
done

root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
daemons=()
stop() {
    status=$?
    [ "$status" = 0 ] || tail -n 30 "$scratch"/*.log >&2
    if [ "${#daemons[@]}" != 0 ]; then
        timeout 10 scancel --user "$(id -un)" 2>/dev/null || true
        kill "${daemons[@]}" 2>/dev/null || true
        wait
    fi
    rm -rf "$scratch"
}
export SLURM_CONF=$scratch/slurm.conf
trap stop EXIT

mkdir "$scratch"/{state,spool,bin,local,cluster}
read -r controller node < <(python -c "
import socket
sockets = [socket.create_server(('127.0.0.1', 0)) for _ in range(2)]
print(*(each.getsockname()[1] for each in sockets))")
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=$controller
SlurmdPort=$node
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$scratch/munge.socket
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
NodeName=node NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=8 RealMemory=8000
PartitionName=main Nodes=node Default=YES State=UP
CONF

# The executor drops SLURM_CONF before it calls srun inside a job.
printf '#!/bin/bash\nSLURM_CONF=%q exec %q "$@"\n' "$SLURM_CONF" "$(command -v srun)" >"$scratch/bin/srun"
chmod +x "$scratch/bin/srun"
export PATH=$scratch/bin:$PATH

mungekey --create --keyfile "$scratch/munge.key"
munged --foreground --force --key-file "$scratch/munge.key" --socket "$scratch/munge.socket" \
    --pid-file "$scratch/munge.pid" --seed-file "$scratch/munge.seed" >"$scratch/munge.log" 2>&1 &
daemons+=($!)
for _ in {1..50}; do [ -S "$scratch/munge.socket" ] || sleep 0.2; done
slurmctld -D >"$scratch/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N node >"$scratch/slurmd.log" 2>&1 &
daemons+=($!)
for _ in {1..60}; do [ "$(sinfo --noheader --format %t 2>/dev/null)" = idle ] || sleep 1; done
[ "$(sinfo --noheader --format %t)" = idle ]

sizes=(--config max_length=7 max_circulant_length=13 max_digraph_length=5 max_optimal_length=8
    max_counted_length=7 max_sampled_length=37 max_cayley_length=20 cayley_blocks=2)
targets=(tables digraphs optimal sampled cayley best)
(cd "$scratch/local" && snakemake "${targets[@]}" --snakefile "$root/Snakefile" "${sizes[@]}") >"$scratch/local.log" 2>&1
(cd "$scratch/cluster" && snakemake "${targets[@]}" --snakefile "$root/Snakefile" --profile "$root/profiles/slurm" \
    --slurm-status-command squeue --slurm-no-account --slurm-init-seconds-before-status-checks 5 \
    "${sizes[@]}" shards=20) >"$scratch/cluster.log" 2>&1

jobs=$(grep -c "has been submitted with SLURM jobid" "$scratch/cluster.log")
diff -r "$scratch"/{local,cluster}/results/tables
echo "$jobs jobs ran through SLURM, and the tables are the same bytes as the local run's."
