#!/bin/bash
# Runs every model on this x64 machine and as arm64 code under qemu-user, and compares the results byte for byte. Needs Debian's
# qemu-user, libc6-arm64-cross and libstdc++6-arm64-cross. The arm64 runtime comes from NuGet. SSL_LIBRARIES names a folder with
# an arm64 libssl.so.3 and libcrypto.so.3, for SHA-256; without it they are taken from Debian's libssl3:arm64.
set -euo pipefail
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"
[[ -x $EVAC ]] || fail "build with 'dotnet build -c Release' first, or set EVAC"
cd "$(mktemp -d -t evac-arm64-XXXXXX)"

if [[ -z ${SSL_LIBRARIES:-} ]]; then
  # With lists of its own, so that the system's packages stay as they are.
  mkdir -p apt/lists/partial apt/cache
  apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures::=arm64 -o Dir::State::Lists="$PWD/apt/lists"
    -o Dir::Cache="$PWD/apt/cache" -o Dir::State::status=/dev/null)
  "${apt[@]}" update 2>apt.log || fail "the list of arm64 packages could not be fetched"
  "${apt[@]}" download libssl3:arm64 2>>apt.log || fail "libssl3:arm64 could not be fetched"
  dpkg-deb -x libssl3*.deb ssl
  SSL_LIBRARIES=$PWD/ssl/usr/lib/aarch64-linux-gnu
fi

say "Publishing for arm64 in $PWD"
dotnet publish "$root/src/EvacCluster.Coordinator" -c Release -r linux-arm64 --self-contained -p:PublishReadyToRun=false \
  -p:RunAnalyzers=false --artifacts-path "$PWD/build" -o arm64 --verbosity quiet >publish.log || fail "the publish"

# qemu does not follow the runtime's double mapping of code.
emulated() {
  DOTNET_EnableWriteXorExecute=0 qemu-aarch64 -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH="$SSL_LIBRARIES" arm64/evac "$@"
}

cp "$root/examples/maps/one-door.map" room.map
sed '3s/\./>/2' room.map >entrance.map
echo 'POLYGON ((0 0, 9 1, 11 7, 5 10, -1 6, 0 0), (4 4, 6 4.5, 5 6, 4 4))' >slanted.wkt
{
  echo 'replications: 5'
  echo 'people: 60'
  echo 'cases:'
  for model in $("$EVAC" models --json | grep -oP '^    "name": "\K[^"]+'); do
    echo "  $model: {model: $model, map: $([[ $model == metro ]] && echo entrance || echo room).map}"
  done
  echo '  trail: {model: floor-field, map: room.map, parameters: {kd: 1, friction: 0.3, neighbourhood: moore}}'
  echo '  true-shapes:'
  echo '    map: {file: slanted.wkt, exits: {A: "LINESTRING (1.8 0.2, 2.7 0.3)", B: "LINESTRING (9 8, 8 8.5)"}}'
  echo '    populations: [{name: late, people: 20, premovement: {lognormal: {mean: 10, sd: 5}}}]'
} >study.yaml

"$EVAC" run study.yaml --threads 1 --no-report --out x64-results >x64.log 2>&1 || fail "the run on x64"
emulated run study.yaml --threads 1 --no-report --out arm64-results >arm64.log 2>&1 || fail "the run on arm64"
for file in replications.csv summary.csv summary.pb; do
  cmp "x64-results/$file" "arm64-results/$file" || fail "$file differs"
done
cases=$(($(($(wc -l <x64-results/replications.csv) - 1)) / 5))
((cases >= 9)) || fail "only $cases cases ran"
rm -r "$PWD"
say "Passed: $cases cases give the same bytes"
