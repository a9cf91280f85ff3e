#!/usr/bin/env bash
# Installs the packages outside the checkout, and runs a study, a two-node cluster and the C# samples from them.
#   tests/packages.sh                   packs this checkout
#   tests/packages.sh --packed FOLDER   takes the packages in a folder, given by its full path
#   tests/packages.sh --clone           packs a fresh clone of its last commit, with an empty package cache
#   tests/packages.sh --self-contained  uses the self-contained publish instead of the tool packages
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
nodes=()
finish() {
  ((${#nodes[@]} == 0)) || kill "${nodes[@]}" 2>/dev/null || true
  wait
  rm -rf "$work"
}
trap finish EXIT
cd "$work"

if [[ ${1:-} == --clone ]]; then
  git clone --quiet "file://$checkout" clone
  checkout=$work/clone
  export NUGET_PACKAGES=$work/cache
fi

if [[ ${1:-} == --packed ]]; then
  cp -r "$2" packages
else
  dotnet pack "$checkout/EvacCluster.sln" -c Release -o packages --verbosity quiet
fi
if [[ ${1:-} == --self-contained ]]; then
  for tool in Coordinator Node; do
    dotnet publish "$checkout/src/EvacCluster.$tool" --use-current-runtime --self-contained -o "$tool" --verbosity quiet
  done
  evac=$work/Coordinator/evac node=$work/Node/evac-node
else
  for tool in evac evac-node; do
    dotnet tool install "$tool" --tool-path tools --source packages >/dev/null
  done
  evac=$work/tools/evac node=$work/tools/evac-node
fi

echo "A study on one thread"
"$evac" init one-door >/dev/null 2>&1
study=(run one-door.yaml --set replications=20)
"$evac" "${study[@]}" --threads 1 --out local >/dev/null
test -s local/report.html

echo "The same from the portable package, which other systems get"
unzip -q packages/evac.any.*.nupkg -d portable
dotnet portable/tools/*/any/evac.dll "${study[@]}" --no-report --out any >/dev/null
cmp local/replications.csv any/replications.csv

echo "The same on two nodes"
"$evac" keygen cluster.key >/dev/null 2>&1
address=127.0.0.1:$((20000 + $$ % 10000))
for name in first second; do
  "$node" --join "$address" --key cluster.key --threads 1 2>"$name.log" &
  nodes+=($!)
done
timeout 120 "$evac" scale one-door.yaml --set replications=2 --workers 2 --repeats 1 --listen "$address" --key cluster.key >/dev/null
timeout 120 "$evac" "${study[@]}" --threads 0 --listen "$address" --key cluster.key --out cluster >/dev/null
cmp local/replications.csv cluster/replications.csv

# Builds a sample on a package. The checkout's own cache has the packages that it depends on, but must not get ours.
build_sample() {
  mkdir "$1"
  cp "$checkout/samples/$1/Program.cs" "$1"
  cat >"$1/sample.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <UseAppHost>false</UseAppHost>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="$2" Version="*" />
  </ItemGroup>
</Project>
XML
  local cache
  cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
  dotnet build "$1" --source "$work/packages" --source "$cache" --packages sample-cache -o "$1-bin" --verbosity quiet >/dev/null
}

echo "The samples, on the library's packages"
build_sample OneReplication EvacCluster.Model
dotnet OneReplication-bin/sample.dll | grep '^Complete after'
build_sample StepByStep EvacCluster.Studies
dotnet StepByStep-bin/sample.dll "$checkout/examples/tower.yaml" | grep '^Complete after'
