#!/bin/bash
# local-cluster.sh [NODES] [DIR]: a queue and so many one-thread nodes on this machine, until Ctrl-C.
# It takes evac and evac-node from the PATH, and three ports from PORT (7400) upwards.
set -euo pipefail

nodes=${1:-2}
data=${2:-cluster-data}
port=${PORT:-7400}

stop() {
  local pid
  for pid in $(jobs -p); do kill "$pid" 2>/dev/null || true; done
  wait
}
trap stop EXIT
trap 'exit 0' INT TERM

evac serve --data "$data" --threads 0 --listen "127.0.0.1:$port" --api "127.0.0.1:$((port + 1))" --http "127.0.0.1:$((port + 2))" &
coordinator=$!
for ((node = 0; node < nodes; node++)); do
  evac-node --join "127.0.0.1:$port" --threads 1 &
done
wait "$coordinator"
