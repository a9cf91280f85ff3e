# shellcheck shell=bash
# What soak.sh and namespaces.sh share. EVAC and EVAC_NODE name the tools; by default they are the checkout's Release build.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
EVAC=${EVAC:-$root/artifacts/bin/EvacCluster.Coordinator/release/evac}
EVAC_NODE=${EVAC_NODE:-$root/artifacts/bin/EvacCluster.Node/release/evac-node}

say() { echo "$(date +%T) $*"; }

fail() {
  say "FAILED: $*. The logs are in $PWD" >&2
  exit 1
}

# wait_for WHAT COMMAND...
wait_for() {
  local what=$1 deadline=$((SECONDS + 600))
  shift
  until "$@"; do
    ((SECONDS < deadline)) || fail "gave up waiting for $what"
    sleep 0.2
  done
}

# Ends this shell's own background processes, paused ones included.
end_processes() {
  local pid
  for pid in $(jobs -p); do kill -KILL "$pid" 2>/dev/null || true; done
  wait 2>/dev/null || true
}

# Enters a new folder with a key, a study of so many replications a point, and that study's results from one local thread.
prepare() {
  [[ -x $EVAC && -x $EVAC_NODE ]] || fail "build with 'dotnet build -c Release' first, or set EVAC and EVAC_NODE"
  cd "$(mktemp -d -t evac-cluster-XXXXXX)" || exit 1
  cp "$root/examples/maps/one-door.map" .
  printf '%s\n' 'map: one-door.map' 'model: floor-field' 'people: 300' 'sweep: {ks: [2, 3, 5]}' "replications: $1" >study.yaml
  "$EVAC" keygen cluster.key 2>/dev/null
  say "Running the reference in $PWD"
  "$EVAC" run study.yaml --threads 1 --no-report --out reference >reference.log 2>&1 || fail "the reference run"
}

is_written() { [[ -f data/$1/results/summary.csv ]]; }

check_job() {
  wait_for "job $1" is_written "$1"
  cmp reference/replications.csv "data/$1/results/replications.csv" || fail "job $1 differs from the reference"
}

# metric NAME, from a scrape on standard input.
metric() { awk -v name="$1" 'index($1, name "{") == 1 { print $2 }'; }
