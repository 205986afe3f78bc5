#!/usr/bin/env bash
# Builds a release from its commit, and puts its runtime and the contestants' containers as it generates them
# into a folder, for --release.
# Usage: release.sh COMMIT FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$2"
out=$(cd "$2" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git -C "$root" archive "$1" | tar -x -C "$work"
mvn -B -q -f "$work/pom.xml" -Dquick -DskipTests -pl processor -am package
cp -r "$work/runtime/target/classes/dev" "$out"
javac -cp "$out:$work/annotations/target/classes" -processorpath "$(ls "$work"/processor/target/snug-*.jar)" \
  -d "$out" -s "$work" "$root"/benchmarks/src/main/java/dev/snug/benchmarks/contestants/{Containers,Cell,Quote}.java
