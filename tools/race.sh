#!/usr/bin/env bash
# Races the working tree against a commit from 0.2.0 on, in one program. With `separate` for the
# commit, it races separate compilation against header-only. Close everything else first.
#
#   tools/race.sh COMMIT [preset] [suite or file of recorded calls...]
#
# Suites: real, short, complex, screened, rules. The default is all of them.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
earlier=$root
if [ "${1:?name a commit, or say separate}" != separate ]; then
  commit=$(git -C "$root" rev-parse --verify "$1^{commit}")
  earlier=$root/build/race/$commit
  if [ ! -d "$earlier/include" ]; then
    mkdir -p "$earlier"
    git -C "$root" archive "$commit" include | tar -xmC "$earlier"
  fi
fi
shift
preset=bench
if [[ ${1:-} =~ ^bench(-[[:alnum:]]+)?$ ]]; then
  preset=$1
  shift
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export BOYS_RACE_LOST=$work/lost
BOYS_RACE_INCLUDE=$earlier/include "$root/tools/benchmark.sh" race "$preset" "$@"

# One process moves single cases by a tenth, as its code lands at other addresses.
for process in second third; do
  [ -s "$work/lost" ] || break
  mv "$work/lost" "$work/again"
  printf '\n## The cases under 0.9, in a %s process\n\n| case | times as fast |\n| --- | --- |\n' $process
  BOYS_RACE_ONLY=$work/again "$root/build/$preset/bench/bench_race" "$@" | tail -n +2
done
if [ -s "$work/lost" ]; then
  printf '\nCases under 0.9 in all three processes: %d.\n' "$(wc -l <"$work/lost")"
else
  printf '\nNo case stayed under 0.9.\n'
fi
