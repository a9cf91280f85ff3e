#!/bin/bash
# soak.sh [MINUTES] [SEED]: feeds one study again and again to `evac serve` and three nodes over TLS, while killing, stopping
# and pausing them at random. Every job must equal a local run byte for byte, and memory must stay flat. Linux only.
set -euo pipefail
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"

duration=$((${1:-20} * 60))
RANDOM=${2:-1}
port=${PORT:-27400}
declare -a nodes
declare -A faults=()
trap end_processes EXIT

start_coordinator() {
  "$EVAC" serve --data data --threads 0 --key cluster.key --listen "127.0.0.1:$port" --api "127.0.0.1:$((port + 1))" \
    2>>coordinator.log &
  coordinator=$!
}

start_node() {
  "$EVAC_NODE" --join "127.0.0.1:$port" --threads 1 --key cluster.key 2>>"node$1.log" &
  nodes[$1]=$!
}

end() {
  kill "-$1" "$2" || fail "process $2 had ended by itself"
  wait "$2" 2>/dev/null || [[ $1 == KILL ]] || fail "process $2 did not stop cleanly"
}

# Node 0 is never touched, nor is the coordinator in the second half, so that their memory can be followed.
strike() {
  local node=$((1 + RANDOM % 2)) fault
  case $((RANDOM % (2 * (SECONDS - started) < duration ? 6 : 4))) in
    0 | 1) fault="node killed"; end KILL "${nodes[node]}"; start_node $node ;;
    2) fault="node stopped"; end TERM "${nodes[node]}"; start_node $node ;;
    3) fault="node paused"; kill -STOP "${nodes[node]}"; sleep 15; kill -CONT "${nodes[node]}" ;;
    4) fault="coordinator killed"; end KILL "$coordinator"; start_coordinator ;;
    5) fault="coordinator paused"; kill -STOP "$coordinator"; sleep 15; kill -CONT "$coordinator" ;;
  esac
  faults[$fault]=$((${faults[$fault]:-0} + 1))
  say "$fault"
}

count() { find data -name "$1" | wc -l; }

megabytes() { awk '/VmRSS/ { print int($2 / 1024) }' "/proc/$1/status"; }

# median COLUMN FROM TO, the last two in percent of the run.
median() {
  awk -v column="$1" -v from="$2" -v to="$3" '$1 >= from && $1 < to { print $column }' memory.txt |
    sort -n | awk '{ value[NR] = $1 } END { print value[int((NR + 1) / 2)] }'
}

check_memory() {
  local early late
  early=$(median "$2" "$3" "$4") late=$(median "$2" 85 200)
  say "$1: $early MB from $3 % to $4 % of the time, $late MB after 85 %"
  ((late * 100 <= early * 115)) || fail "the memory of the $1 grew by over 15 %"
}

prepare "${REPLICATIONS:-2000}"
start_coordinator
for node in 0 1 2; do start_node $node; done
started=$SECONDS
next_fault=$((SECONDS + 20))
while ((SECONDS - started < duration)); do
  sleep 2
  echo "$((100 * (SECONDS - started) / duration)) $(megabytes "$coordinator") $(megabytes "${nodes[0]}")" >>memory.txt
  if [[ -d data ]] && (($(count job.pb) - $(count summary.csv) < 3)); then
    "$EVAC" submit study.yaml --to "127.0.0.1:$((port + 1))" --key cluster.key >>accepted.txt 2>>submit.log || true
  fi
  if ((SECONDS >= next_fault)); then
    strike
    next_fault=$((SECONDS + 8 + RANDOM % 16))
  fi
done

[[ -s accepted.txt ]] || fail "no job was accepted"
while read -r job; do check_job "$job"; done <accepted.txt
for fault in "${!faults[@]}"; do say "$fault: ${faults[$fault]} times"; done
say "$(wc -l <accepted.txt) jobs of $(($(wc -l <reference/replications.csv) - 1)) replications equal the local run"
check_memory coordinator 2 60 75
check_memory "untouched node" 3 25 40
end_processes
rm -r "$PWD"
say "Passed"
