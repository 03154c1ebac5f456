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

# Where the code lands moves single cases by a fifth, up or down. So each lost case runs again at
# eight other addresses, in new processes, and its mean there decides.
touch "$work/lost" "$work/again"
for shift in 2 6 10 14 18 22 26 30; do
  [ -s "$work/lost" ] || break
  cmake -DBOYS_RACE_SHIFT=$shift "$root/build/$preset" >/dev/null
  cmake --build "$root/build/$preset" --target bench_race >/dev/null
  BOYS_RACE_LOST=/dev/null BOYS_RACE_ONLY=$work/lost "$root/build/$preset/bench/bench_race" "$@" |
    tail -n +2 >>"$work/again"
done
cmake -DBOYS_RACE_SHIFT=0 "$root/build/$preset" >/dev/null
LC_ALL=C awk -F'|' '
  !($2 in runs) { name[++cases] = $2; least[$2] = most[$2] = $3 + 0 }
  {
    runs[$2]++
    logs[$2] += log($3)
    if ($3 + 0 < least[$2]) least[$2] = $3 + 0
    if ($3 + 0 > most[$2]) most[$2] = $3 + 0
  }
  END {
    if (cases) print "\n## The cases under 0.9, at other addresses\n\n| case | mean | range |\n| --- | --- | --- |"
    for (i = 1; i <= cases; i++) {
      mean = exp(logs[name[i]] / runs[name[i]])
      printf "|%s| %.2f | %.2f to %.2f |\n", name[i], mean, least[name[i]], most[name[i]]
      lost += !(mean >= 0.9)
    }
    printf "\nCases that stay under 0.9: %d.\n", lost
  }' "$work/again"
