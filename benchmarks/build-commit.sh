#!/usr/bin/env bash
# Builds a commit for --against. FOLDER gets its runtime.jar and processor.jar, and in classes/ the
# containers that it generates for today's benchmarks and examples.
# Usage: build-commit.sh COMMIT FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
commit=$(git -C "$root" rev-parse --verify "$1^{commit}")
mkdir -p "$2"
out=$(cd "$2" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [[ $(cat "$out/commit" 2> /dev/null) != "$commit" ]]; then
  git -C "$root" archive "$commit" | tar -x -C "$work"
  mvn -B -q -f "$work/pom.xml" -Dquick -Dmaven.test.skip -pl runtime,processor -am package >&2
  for module in runtime processor; do
    cp "$work/$module/target/snug-$module"-*.jar "$out/$module.jar"
  done
  echo "$commit" > "$out/commit"
fi

today="$root/benchmarks/target/benchmarks.jar:$root/benchmarks/target/lib/*"
javac=(javac --release 17 -encoding UTF-8 -nowarn -cp "$out/runtime.jar:$out/processor.jar:$today")
mapfile -t annotated < <(grep -rlE '^ *@Generate' "$root"/{benchmarks,examples}/src/main/java)
rm -rf "$out/classes"
mkdir "$work/generated" "$out/classes"
"${javac[@]}" -proc:only -processor dev.snug.processor.SnugProcessor -s "$work/generated" "${annotated[@]}"
mapfile -t generated < <(find "$work/generated" -name '*.java')
"${javac[@]}" -proc:none -d "$out/classes" "${generated[@]}"
