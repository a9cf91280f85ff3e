#!/bin/bash
# Runs a coordinator and two nodes over TLS, each in a network namespace with its own address, through partitions, packet loss,
# a firewall and a slow link.
# Every job must equal a local run byte for byte. Needs root, iproute2, nftables and curl. The namespaces are joined to
# each other only, and are removed at the end.
set -euo pipefail
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"

prefix=evac$$
subnet=10.74.0
made=()
nodes=()

clean_up() {
  end_processes
  for name in "${made[@]}"; do ip netns delete "$prefix-$name"; done
}
trap clean_up EXIT

on() { ip netns exec "$prefix-$1" "${@:2}"; }

add_namespace() {
  ip netns add "$prefix-$1"
  made+=("$1")
  on "$1" ip link set lo up
}

# Host N has the address $subnet.N. Host 1 is the coordinator, and host 4 the user.
add_host() {
  add_namespace "$1"
  on switch ip link add "port$1" type veth peer name eth0 netns "$prefix-$1"
  on switch ip link set "port$1" master bridge0 up
  on "$1" ip address add "$subnet.$1/24" dev eth0
  on "$1" ip link set eth0 up
  on "$1" nft 'add table inet faults; add chain inet faults input { type filter hook input priority 0; }'
}

drop() { on "$1" nft add rule inet faults input iifname eth0 "${@:2}" drop; }

cut() {
  drop "$1" ip saddr "$subnet.$2"
  drop "$2" ip saddr "$subnet.$1"
}

heal() { for host in 1 2 3; do on $host nft flush chain inet faults input; done; }

scraped() { on 4 curl -sf -m 10 -H "Authorization: Bearer $token" "http://$subnet.1:7402/metrics" | metric "$1"; }

nodes_are() { [[ $(scraped evac_nodes) == "$1" ]]; }

has_more_than() { (($(scraped evac_replications_done_total) + 0 > $1)); }

# Submits a job to both nodes, and returns once some of it is stored.
begin() {
  say "$1"
  wait_for "both nodes" nodes_are 2
  local before
  before=$(scraped evac_replications_done_total)
  job=$(on 4 "$EVAC" submit study.yaml --to "$subnet.1" --key cluster.key)
  wait_for "the first results" has_more_than "$before"
}

struck() { ! is_written "$job" || fail "the job ended before the fault; raise REPLICATIONS"; }

prepare "${REPLICATIONS:-3000}"
token=$("$EVAC" token --key cluster.key)
add_namespace switch
on switch ip link add bridge0 up type bridge
for host in 1 2 3 4; do add_host $host; done

# No member is told its own address: each must work it out.
ip netns exec "$prefix-1" "$EVAC" serve --data data --threads 0 --key cluster.key \
  --listen 0.0.0.0 --api 0.0.0.0 --http 0.0.0.0 2>coordinator.log &
for host in 2 3; do
  ip netns exec "$prefix-$host" "$EVAC_NODE" --join "$subnet.1" --threads 1 --key cluster.key 2>"node$host.log" &
  nodes+=($!)
done

begin "The coordinator is cut off from both nodes, until it has given them up"
cut 1 2
cut 1 3
wait_for "the nodes to expire" nodes_are 0
struck
heal
check_job "$job"

begin "One node cannot hear the coordinator, which still hears it; the other node finishes"
drop 2 ip saddr "$subnet.1"
struck
check_job "$job"
wait_for "the node to expire" nodes_are 1
heal

begin "The nodes cannot reach each other"
cut 2 3
struck
check_job "$job"
nodes_are 2 || fail "a node was evicted"
heal

begin "Every member loses 10 % of the packets sent to it"
for host in 1 2 3; do drop $host numgen random mod 100 '<' 10 counter; done
struck
check_job "$job"
say "The coordinator lost $(on 1 nft list chain inet faults input | grep -o 'packets [0-9]*')"
on 4 "$EVAC" fetch "$job" --to "$subnet.1" --key cluster.key --out fetched
cmp reference/replications.csv fetched/replications.csv || fail "the fetched results differ"

heal

say "A node behind a firewall that lets no connection in, on a link of 2 Mbit/s, gets a plan that takes it over 10 seconds"
kill "${nodes[@]}"
wait_for "the nodes to leave" nodes_are 0
drop 2 tcp flags '&' '(syn|ack)' == syn
on switch tc qdisc add dev port2 root tbf rate 2mbit burst 16kb latency 200ms
awk 'BEGIN { for (y = 0; y < 3400; y++) { printf (y % 3399 ? "A" : "#")
  for (x = 0; x < 3400; x++) printf "%s", (y % 3399 ? substr("...::%", 1 + int(6 * rand()), 1) : "#"); print "#" } }' >large.map
echo '{map: large.map, model: floor-field, people: 1, replications: 2}' >large.yaml
on 4 "$EVAC" submit large.yaml --to "$subnet.1" --key cluster.key >large.job 2>large.log
sent=$SECONDS
ip netns exec "$prefix-2" "$EVAC_NODE" --join "$subnet.1" --threads 1 --key cluster.key 2>firewalled.log &
wait_for "the large job" is_written "$(cat large.job)"
say "It took $((SECONDS - sent)) s, and the link $(on switch tc -s qdisc show dev port2 | grep -o 'Sent [0-9]* bytes')"
[[ $(grep -c Joined firewalled.log) == 1 ]] || fail "the node had to join again"
grep -q 'over its own connection' firewalled.log || fail "the node became a member"

[[ $(on 4 curl -s -o /dev/null -w '%{http_code}' "http://$subnet.1:7402/metrics") == 401 ]] || fail "/metrics needs no token"
end_processes
rm -r "$PWD"
say "Passed"
