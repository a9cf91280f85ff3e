#!/bin/bash
# sbatch deploy/slurm/study.sbatch STUDY KEY [FLAG OF evac run]...
# One node on each machine, and the coordinator on the first. The key must be on a file system that all of them see.
# A minute before the time limit it stops cleanly. The same sbatch command, or a requeue, continues from there.
# It gives up its allocation if no node has joined after EVAC_JOIN_SECONDS (300), or if all nodes have ended.
#SBATCH --job-name=evac
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=16
#SBATCH --time=12:00:00
#SBATCH --signal=B:TERM@60
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail

study=${1:?Name the study file}
key=${2:?Name the key from evac keygen}
# Jobs that share a machine get different ports.
port=$((10000 + SLURM_JOB_ID % 20000))
# Slurm's name for a machine need not be one that the network knows.
host=$(scontrol show node "$SLURMD_NODENAME" | grep -oP 'NodeAddr=\K\S+') || host=$(hostname)
log=$(mktemp)

is_running() { kill -0 "$1" 2>/dev/null; }

# A signal to srun itself would kill the nodes, and mark their step as cancelled.
# shellcheck disable=SC2317
stop_nodes() {
  rm -f "$log"
  is_running "$nodes" || return 0
  scancel --signal=TERM "$SLURM_JOB_ID" || kill "$nodes"
  timeout 20 tail --pid="$nodes" -f /dev/null || kill "$nodes"
}

give_up() {
  echo "error: $1 The lines above may say why. What is stored is kept." >&2
  kill "$coordinator" 2>/dev/null || true
  wait "$coordinator" || exit 1
  exit 0
}

# The copy of the log must outlive a signal, or the coordinator's last lines would be lost.
evac run "$study" --threads 0 --listen "0.0.0.0:$port" --advertise "$host" --key "$key" "${@:3}" \
  2> >(trap '' TERM; tee "$log" >&2) &
coordinator=$!
stopping=false
trap 'stopping=true; kill "$coordinator" 2>/dev/null || true' TERM

srun --cpus-per-task="$SLURM_CPUS_PER_TASK" --kill-on-bad-exit=0 --wait=0 \
  evac-node --join "$host:$port" --threads "$SLURM_CPUS_PER_TASK" --key "$key" &
nodes=$!
trap stop_nodes EXIT

# Reading a large study takes time, so the wait for nodes starts when the port is open.
waited=0
while is_running "$coordinator"; do
  $stopping || is_running "$nodes" || give_up "No evac-node is running."
  if grep -q 'Nodes can join' "$log" && ! grep -qE 'joined with|^Ran ' "$log" && ((++waited > ${EVAC_JOIN_SECONDS:-300})); then
    give_up "No node has joined $host:$port."
  fi
  sleep 1 || true
done
wait "$coordinator"
