#!/bin/bash
# Checks these files with shellcheck, promtool, systemd-analyze and, if it is installed, kubectl. It needs no build and no
# container engine. The end-to-end tests run the files' command lines, and look up their metric names.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

shellcheck -x deploy/*.sh deploy/slurm/*.sbatch tests/cluster/*.sh

promtool check config --syntax-only deploy/compose/prometheus.yml

# As recording rules, the dashboard's queries can be parsed by promtool.
{
  echo 'groups: [{name: dashboard, rules: ['
  grep -o '"expr": "[^"]*"' deploy/compose/grafana/dashboards/evac.json | awk '{ print "  {record: query" NR ", " $0 "}," }'
  echo ']}]'
} >"$scratch/queries.yml"
promtool check rules "$scratch/queries.yml"

# systemd-analyze wants the programs to exist, and only warns of a key that it does not know.
for unit in deploy/systemd/*.service; do
  sed 's|^ExecStart=[^ ]*|ExecStart=/bin/true|' "$unit" >"$scratch/$(basename "$unit")"
done
complaints=$(systemd-analyze verify "$scratch"/*.service 2>&1 || echo "evac-: systemd-analyze failed")
if grep evac- <<<"$complaints"; then exit 1; fi

if command -v kubectl >/dev/null; then
  kubectl kustomize deploy/kubernetes >/dev/null
else
  echo "kubectl is not installed, so deploy/kubernetes was not built."
fi
echo "deploy/ passed its checks."
