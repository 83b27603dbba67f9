#!/usr/bin/env bash
# Prints what the package adds to a warm build after an edit, for docs/build-time.md. Usage: build-time.sh [ROUNDS [CONFIGURATION]]
set -euo pipefail
rounds=${1:-21}
configuration=${2:-Debug}
version=0.0.0-timing$$
work=$(mktemp -d)
trap 'rm -rf "$work" "${NUGET_PACKAGES:-$HOME/.nuget/packages}/rotationgen/$version"' EXIT
dotnet pack "$(dirname "$0")/../../src/RotationGen.Package" -c Release -o "$work/feed" -p:PackageVersion=$version >/dev/null
cd "$work"

kinds=(RotationMatrix AxisAngle RotationVector UnitQuaternion 'EulerAngles(EulerOrder.ZYX)')
cases=(no-package 0-double 5-double 5-float 5-mixed 5-methods 50-mixed)
for case in "${cases[@]}"; do
  dotnet new classlib -o "$case" --no-update-check >/dev/null
  [[ $case == no-package ]] && continue
  dotnet add "$case" package RotationGen --version $version --source "$work/feed" >/dev/null
  echo 'using RotationGen;' >"$case/Types.cs"
  for ((i = 0; i < ${case%-*}; i++)); do
    attribute=${kinds[i % 5]}
    [[ $case == *mixed && $attribute == UnitQuaternion ]] && attribute+='(Precision = Precision.Single)'
    [[ $case == *float ]] && attribute=$(sed -E 's/\)$/, /; t done; s/$/(/; :done; s/$/Precision = Precision.Single)/' <<<"$attribute")
    if [[ $case == *methods ]]; then
      [[ $attribute == UnitQuaternion ]] && attribute=ModifiedRodrigues
      echo "partial class Rotations { [RotationConversion] public static partial System.Numerics.Quaternion From$i([$attribute] double[] a); }"
    else
      echo "[$attribute] public readonly partial struct Rotation$i;"
    fi >>"$case/Types.cs"
  done
done

# The cases take turns, so that other load on the machine falls on all alike.
for ((round = 0; round < rounds; round++)); do
  for case in "${cases[@]}"; do
    echo "// edit $round" >>"$case/Class1.cs"
    log=$(DOTNET_CLI_UI_LANGUAGE=en dotnet build "$case" -c "$configuration" --no-restore -tl:off -clp:PerformanceSummary)
    awk '$3 == "Csc" { print $1 }' <<<"$log" >>"$case.compiler"
    awk -F: '/^Time Elapsed/ { print ($2 * 60 + $3) * 1000 }' <<<"$log" >>"$case.build"
  done
done

# The first third of the rounds only warms the compiler server.
median() { tail -n +$((rounds / 3 + 1)) | sort -g | awk '{ sorted[NR] = $1 } END { print (sorted[int((NR + 1) / 2)] + sorted[int(NR / 2) + 1]) / 2 }'; }

for case in "${cases[@]}"; do
  ratio=$(paste "$case.build" no-package.build | awk '{ printf "%.2f\n", $1 / $2 }' | median)
  echo "$case: compiler $(median <"$case.compiler") ms, build $(median <"$case.build") ms, $ratio times as long, assembly $(cat "$case"/bin/"$configuration"/*/"$case.dll" | wc -c) bytes"
done
