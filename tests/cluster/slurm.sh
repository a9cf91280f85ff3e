#!/bin/bash
# Runs deploy/slurm/study.sbatch under a real Slurm of one machine: a clean end, a requeue, a time limit and a job whose nodes do
# not start. Needs root and Debian's slurmctld, slurmd, slurm-client and munge. Slurm lives in namespaces of its own, and ends
# with them.
set -euo pipefail
[[ ${1:-} == inside ]] || exec unshare --net --uts --mount --pid --fork --kill-child --mount-proc "$0" inside
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"

prepare "${REPLICATIONS:-1500}"
mkdir bin only-evac munge state spool
ln -s "$EVAC" "$EVAC_NODE" bin
ln -s "$EVAC" only-evac

# Slurm calls the machine 'compute-7', a name that no resolver knows.
hostname head
ip link set lo up
ip link add eth0 type veth peer name eth1
ip address add 10.74.2.1/24 dev eth0
ip link set eth0 up
ip link set eth1 up
printf '127.0.0.1 localhost\n10.74.2.1 head\n' >hosts
mount --bind hosts /etc/hosts
export SLURM_CONF=$PWD/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=head
SlurmUser=root
AuthInfo=socket=$PWD/munge/socket
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
ProctrackType=proctrack/linuxproc
MpiDefault=none
ReturnToService=2
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=2
NodeName=compute-7 NodeHostname=head NodeAddr=10.74.2.1 CPUs=1
PartitionName=all Nodes=ALL Default=YES
CONF
head -c 128 /dev/urandom >munge/key
chmod 600 munge/key
munged --foreground --force --key-file=munge/key --socket="$PWD/munge/socket" --pid-file=munge/pid --seed-file=munge/seed \
  2>munged.log &
wait_for munge test -S munge/socket
slurmctld -D 2>slurmctld.log &
slurmd -D -N compute-7 2>slurmd.log &

is_idle() { [[ $(sinfo -h -o %t 2>/dev/null) == idle ]]; }
fact() { scontrol show job "$job" | grep -oP "\b$1=\K\S+"; }
state_is() { [[ $(fact JobState) =~ ^($1)$ ]]; }
has_results() { grep -qE ' %, [1-9]' "$1.log" 2>/dev/null; }

# submit NAME TOOLS [FLAG OF sbatch]...
submit() {
  job=$(PATH=$PWD/$2:$PATH sbatch --parsable --nodes 1 --cpus-per-task 1 --output "$1.log" "${@:3}" \
    "$root/deploy/slurm/study.sbatch" study.yaml cluster.key --no-report --out "$1" "${more[@]}")
}

ends_with() {
  wait_for "job $job to end" state_is 'COMPLETED|FAILED|TIMEOUT|CANCELLED'
  [[ $(fact JobState) == "$1" && $(fact ExitCode) == "$2" ]] || fail "job $job is $(fact JobState), with $(fact ExitCode)"
}

wait_for Slurm is_idle
more=()

say "A job is requeued while it runs, continues, and ends cleanly"
submit requeued bin
wait_for "the first results" has_results requeued
scontrol requeue "$job"
wait_for "the requeue" state_is PENDING
scontrol update JobId="$job" StartTime=now
ends_with COMPLETED 0:0
grep -q 'were stored already' requeued.log || fail "the requeued job started over"
[[ $(tail -1 requeued.log) == *Stopped. ]] || fail "the node did not stop cleanly"
cmp reference/replications.csv requeued/replications.csv || fail "the results differ from the reference"

say "A job whose nodes cannot start gives up its allocation"
submit without-nodes only-evac
ends_with FAILED 1:0
grep -q 'No evac-node is running' without-nodes.log || fail "the cause is not named"

say "A job stops cleanly before its time limit"
more=(--set replications=1000000)
submit limited bin --time 2
ends_with FAILED 130:0
grep -q 'Run the same command to continue' limited.log || fail "the coordinator did not stop cleanly"

end_processes
rm -r "$PWD"
say "Passed"
