#!/usr/bin/env bash
# Builds each release in releases.txt from its commit, unless an earlier run has. FOLDER/VERSION gets
#   annotations.jar, runtime.jar, processor.jar   what was published
#   tests.jar                                     its generated classes, and its tests of them
#   sources/                                      the sources of some of those classes
# Usage: build-releases.sh FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
folder=$(cd "$1" && pwd)
work=$(mktemp -d -p "$folder")
trap 'rm -rf "$work"' EXIT

# build COMMIT OUT
build() {
  local tree=$work/$1 module
  mkdir -p "$tree/all" "$2"
  git -C "$root" archive "$1" | tar -x -C "$tree"
  mvn -B -q -f "$tree/pom.xml" -Dquick -DskipTests -pl tests,reliability -am package < /dev/null
  for module in annotations runtime processor; do
    cp "$tree/$module/target/snug-$module"-*.jar "$2/$module.jar"
  done
  cp -r "$tree"/{tests/target/test-classes,reliability/target/{classes,test-classes}}/dev "$tree/all"
  jar --create --no-manifest --file "$2/tests.jar" -C "$tree/all" dev
  cp -r "$tree/reliability/target/generated-sources/annotations/dev/snug/reliability" "$2/sources"
  echo "$1" > "$2/commit"
}

while read -r version commit; do
  if [[ $(cat "$folder/$version/commit" 2> /dev/null) == "$commit" ]]; then
    continue
  elif ! git -C "$root" cat-file -e "$commit^{commit}" 2> /dev/null; then
    echo "Release $version is left out: this copy has no git history with commit $commit."
    continue
  fi
  echo "Building release $version in $folder"
  build "$commit" "$work/$version"
  rm -rf "${folder:?}/$version"
  mv "$work/$version" "$folder/$version"
done < "$root/reliability/releases.txt"
