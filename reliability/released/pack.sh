#!/usr/bin/env bash
# Builds a release from its commit, and packs its generated classes and its tests of them into VERSION.jar.
# Usage: pack.sh VERSION COMMIT
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git -C "$here/../.." archive "$2" | tar -x -C "$work"
mvn -B -q -f "$work/pom.xml" -Dquick -DskipTests -Dmaven.compiler.debuglevel=lines,source \
  -pl tests,reliability -am package
mkdir "$work/all"
cp -r "$work"/{tests/target/test-classes,reliability/target/{classes,test-classes}}/dev "$work/all"
jar --create --no-manifest --file "$here/$1.jar" -C "$work/all" dev
