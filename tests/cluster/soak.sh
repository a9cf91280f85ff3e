#!/bin/bash
# soak.sh [MINUTES] [SEED]: feeds one study again and again to `evac serve` and four nodes over TLS, and strikes them, their disk
# and their jobs at random. Every job must equal a local run byte for byte, and memory must stop growing. Linux only: the queue
# is on a small disk in a mount namespace. REPLICATIONS sizes a job, and PAUSE is the time between two.
set -euo pipefail
[[ -n ${SOAK_INSIDE:-} ]] || SOAK_INSIDE=1 exec unshare -rmu "$0" "$@"
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"

duration=$((${1:-20} * 60))
RANDOM=${2:-1}
port=${PORT:-27400}
declare -a nodes
declare -A faults=()
trap end_processes EXIT

# A small nursery, so that the resident memory follows what is alive, and not how far the runtime has let garbage pile up.
export DOTNET_GCgen0size=0x400000 DOTNET_GCConserveMemory=7

client() { "$EVAC" "$@" --to "127.0.0.1:$((port + 1))" --key cluster.key 2>>client.log; }

is_up() { client status >/dev/null; }

start_coordinator() {
  "$EVAC" serve --data data --threads 0 --key cluster.key --listen "127.0.0.1:$port" --api "127.0.0.1:$((port + 1))" \
    --notify 'cat >>ended.json' 2>>coordinator.log &
  coordinator=$!
  echo "$coordinator" >coordinator.pid
  wait_for "the coordinator" is_up
}

# Node 2 cannot be dialled: at the address that it gives, there is the job API. Node 3 has 48 MB.
start_node() {
  local flags=() limit=()
  (($1 != 2)) || flags=(--advertise "127.0.0.1:$((port + 1))")
  (($1 != 3)) || limit=(DOTNET_GCHeapHardLimit=0x3000000)
  env "${limit[@]}" "$EVAC_NODE" --join "127.0.0.1:$port" --threads 1 --key cluster.key "${flags[@]}" 2>>"node$1.log" &
  nodes[$1]=$!
}

end() {
  kill "-$1" "$2" || fail "process $2 had ended by itself"
  wait "$2" 2>/dev/null || [[ $1 == KILL ]] || fail "process $2 did not stop cleanly"
}

# submit STUDY: leaves the number in $job, or nothing.
submit() {
  job=$(client submit "$1.yaml" --priority $((RANDOM % 3))) || return 0
  echo "$job $1" >>accepted.txt
}

has_store() { [[ -s data/$job/results/results.db-wal ]] || is_written "$job"; }

begin_job() {
  submit study
  [[ -n $job ]] || fail "a job was refused"
  wait_for "job $job to start" has_store
}

fill_disk() {
  begin_job
  cat /dev/zero >data/filler 2>/dev/null || true
  sleep 8
  rm data/filler
}

damage_store() {
  begin_job
  client pause "$job" >/dev/null || true
  rm -f "data/$job/results/"{results.db-wal,summary.csv}
  head -c 5000 /dev/urandom >"data/$job/results/results.db"
  client resume "$job" >/dev/null || client retry "$job" >/dev/null
}

read_from_elsewhere() {
  begin_job
  unshare -u sh -c 'hostname login-node && exec "$@"' - "$EVAC" export "data/$job/results" --to exported.csv 2>>client.log || true
}

drain() {
  client drain "$(hostname)/${nodes[$1]}" >/dev/null || return 0
  sleep 5
  client drain "$(hostname)/${nodes[$1]}" --undo >/dev/null || fail "a drained node is gone"
}

is_set_aside() { client status "$job" --json | grep '"set_aside": true' >/dev/null; }

undrain() { client drain "$1" --undo >/dev/null; }

kill_node() {
  end KILL "${nodes[1]}"
  start_node 1
}

kill_coordinator() {
  end KILL "$coordinator"
  start_coordinator
}

# poison KILL: a job that never ends runs on node 1 alone, and KILL follows each time, until the job is set aside.
poison() {
  local deaths=0 number
  while read -r number _; do wait_for "job $number" is_written "$number"; done <accepted.txt
  wait_for "a node" client drain "$(hostname)" >/dev/null
  job=$(client submit endless.yaml) || fail "a job was refused"
  until is_set_aside; do
    ((deaths++ < 6)) || fail "job $job is never set aside"
    wait_for "node 1" undrain "$(hostname)/${nodes[1]}"
    sleep 3
    "$1"
    [[ $1 != kill_node ]] || sleep 12
  done
  ((deaths >= 3)) || fail "job $job was set aside after $deaths deaths"
  client delete "$job" >/dev/null || fail "job $job cannot be deleted"
  wait_for "a node" undrain "$(hostname)"
}

# Node 0 is never stopped, nor is the coordinator after the first quarter, so that their memory can be followed. The faults
# come in turn, and the soak goes on until it has had them all.
strike() {
  local node=$((1 + RANDOM % 2)) fault
  if ((early_turn < 3 || 4 * (SECONDS - started) < duration && RANDOM % 2 == 0)); then
    case $((early_turn++ % 3)) in
      0) fault="job kills the coordinator"; poison kill_coordinator ;;
      1) fault="coordinator killed"; begin_job; kill_coordinator ;;
      2) fault="coordinator paused"; kill -STOP "$coordinator"; sleep 15; kill -CONT "$coordinator" ;;
    esac
  else
    case $((turn++ % 9)) in
      0) fault="job kills its nodes"; poison kill_node ;;
      1) fault="disk full"; fill_disk ;;
      2) fault="node stopped"; begin_job; end TERM "${nodes[node]}"; start_node $node ;;
      3) fault="store damaged"; damage_store ;;
      4) fault="node paused"; begin_job; kill -STOP "${nodes[node]}"; sleep 15; kill -CONT "${nodes[node]}" ;;
      5) fault="store read from another machine"; read_from_elsewhere ;;
      6) fault="plan too large for a node"; submit hall ;;
      7) fault="node drained"; drain $node ;;
      8) fault="node killed"; begin_job; end KILL "${nodes[node]}"; start_node $node ;;
    esac
  fi
  faults[$fault]=$((${faults[$fault]:-0} + 1))
  say "$fault"
}

# sample PID: prints the process, the second and its resident megabytes, or nothing if it has just been killed.
sample() { awk -v now=$((SECONDS - started)) -v pid="$1" '/VmRSS/ { print pid, now, $2 / 1024 }' "/proc/$1/status" || true; }

# check_memory NAME PID: only one process's own samples count, and the first third of its life is for warming up. The trend is the
# median of the slopes between all pairs of samples (Theil and Sen), which a passing peak does not move. It may add a tenth.
check_memory() {
  local level slope born last from
  median() { sort -g | awk '{ value[NR] = $1 } END { print value[int((NR + 1) / 2)] }'; }
  read -r born last < <(awk -v pid="$2" '$1 == pid { if (!n++) born = $2; last = $2 } END { print +born, +last }' memory.txt)
  from=$((born + (last - born) / 3))
  awk -v pid="$2" -v from=$from '$1 == pid && $2 >= from { print $2, $3 }' memory.txt >warm.txt
  ((last - from >= 300 && $(wc -l <warm.txt) >= 50)) || fail "the $1 was followed too briefly for a trend: soak for 15 minutes"
  level=$(cut -d' ' -f2 warm.txt | median)
  slope=$(awk '{ for (i = 1; i < NR; i++) if ($1 > time[i]) print 60 * ($2 - size[i]) / ($1 - time[i])
    time[NR] = $1; size[NR] = $2 }' warm.txt | median)
  say "$1: $level MB from second $from to $last, with a trend of $slope MB a minute"
  awk -v slope="$slope" -v level="$level" -v seconds=$((last - from)) 'BEGIN { exit !(slope * seconds / 60 <= level / 10) }' ||
    fail "the memory of the $1 keeps growing"
}

prepare "${REPLICATIONS:-2000}"
awk 'BEGIN { for (y = 0; y < 1000; y++) { row = sprintf("%998s", ""); gsub(/ /, y % 999 ? "." : "#", row)
  print (y % 999 ? "A" : "#") row "#" } }' >hall.map
echo '{map: hall.map, model: floor-field, people: 1, replications: 3}' >hall.yaml
"$EVAC" run hall.yaml --threads 1 --no-report --out hall >>reference.log 2>&1 || fail "the reference run"
tr A '#' <one-door.map >closed.map
echo '{map: closed.map, model: floor-field, people: 1500, duration_steps: 10000000, replications: 1}' >endless.yaml
touch accepted.txt
mkdir data
mount -t tmpfs -o size=$((100 + duration / 2))m disk data
start_coordinator
for node in 0 1 2 3; do start_node $node; done
started=$SECONDS turn=0 early_turn=0 next_job=0 next_fault=$((SECONDS + 15))
while sleep 2; do
  sample "$(cat coordinator.pid)"
  sample "${nodes[0]}"
done >memory.txt 2>/dev/null &
while ((SECONDS - started < duration || turn < 9)); do
  sleep 2
  if ((SECONDS >= next_job && $(find data -name job.pb | wc -l) - $(find data -path '*/results/summary.csv' | wc -l) < 3)); then
    submit study
    next_job=$((SECONDS + ${PAUSE:-0}))
  fi
  if ((SECONDS >= next_fault)); then
    strike
    next_fault=$((SECONDS + 8 + RANDOM % 12))
  fi
done

[[ -s accepted.txt ]] || fail "no job was accepted"
is_announced() { grep -q "\"job_id\": \"$1\"" ended.json; }
while read -r job study; do
  wait_for "job $job" is_written "$job"
  cmp "${study/study/reference}/replications.csv" "data/$job/results/replications.csv" ||
    fail "job $job differs from the reference"
  wait_for "the notice of job $job" is_announced "$job"
done <accepted.txt
for fault in "${!faults[@]}"; do say "$fault: ${faults[$fault]} times"; done
say "$(wc -l <accepted.txt) jobs equal the local run"
check_memory coordinator "$coordinator"
check_memory "untouched node" "${nodes[0]}"
end_processes
umount data
rm -r "$PWD"
say "Passed"
