#!/usr/bin/env bash
# Holds every native Linux file of the built tools, for every processor, to glibc 2.28: that of RHEL 8, the oldest that we support.
set -euo pipefail
cd "$(dirname "$0")/../artifacts/bin"
limit=2.28 checked=0 failed=0
while IFS= read -r -d '' file; do
  [[ $(head -c 4 "$file" | tr -d '\0') == $'\x7fELF' ]] || continue
  needed=$({ readelf --version-info --wide "$file" | grep -o 'GLIBC_[0-9.]*' || true; } | cut -d_ -f2 | sort -V | tail -1)
  checked=$((checked + 1))
  if [[ $(printf '%s\n' "$limit" "$needed" | sort -V | tail -1) != "$limit" ]]; then
    echo "$file needs glibc $needed, which is newer than $limit." >&2
    failed=1
  fi
done < <(find EvacCluster.Coordinator/release EvacCluster.Node/release -type f -not -name '*.dll' -print0)
((checked > 2)) || { echo "No native libraries were found. Build with 'dotnet build -c Release' first." >&2; exit 1; }
((failed == 0)) && echo "$checked native files need glibc $limit at most."
