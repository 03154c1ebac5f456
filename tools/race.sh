#!/usr/bin/env bash
# Races the working tree against a commit from 0.2.0 on, in one program. Close everything else first.
#
#   tools/race.sh COMMIT [preset] [file of recorded calls...]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
commit=$(git -C "$root" rev-parse --verify "${1:?name a commit}^{commit}")
earlier=$root/build/race/$commit
if [ ! -d "$earlier/include" ]; then
  mkdir -p "$earlier"
  git -C "$root" archive "$commit" include | tar -xmC "$earlier"
fi
BOYS_RACE_INCLUDE=$earlier/include exec "$root/tools/benchmark.sh" race "${2:-bench}" "${@:3}"
