#!/bin/bash
# sbatch deploy/slurm/study.sbatch STUDY KEY [FLAG OF evac run]...
# One node on each machine, and the coordinator on the first. The key must be on a file system that all of them see.
# A minute before the time limit it stops cleanly; the same sbatch command continues from there.
#SBATCH --job-name=evac
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=16
#SBATCH --time=12:00:00
#SBATCH --signal=B:TERM@60
set -euo pipefail

study=${1:?Name the study file}
key=${2:?Name the key from evac keygen}
# Jobs that share a machine get different ports.
port=$((10000 + SLURM_JOB_ID % 20000))

srun --cpus-per-task="$SLURM_CPUS_PER_TASK" --kill-on-bad-exit=0 --wait=0 \
  evac-node --join "$SLURMD_NODENAME:$port" --threads "$SLURM_CPUS_PER_TASK" --key "$key" &
nodes=$!
trap 'kill "$nodes" 2>/dev/null || true' EXIT

evac run "$study" --threads 0 --listen "0.0.0.0:$port" --advertise "$SLURMD_NODENAME" --key "$key" "${@:3}" &
coordinator=$!
trap 'kill "$coordinator"; wait "$coordinator"' TERM
wait "$coordinator"
