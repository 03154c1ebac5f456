# Sourced by the scripts beside it. It leaves them in a folder outside the checkout, with a copy of
# the project in boys/ and of each consumer. What they print is shown only if they fail.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
jobs=${BOYS_JOBS:-$(getconf _NPROCESSORS_ONLN)}
# For a build that tries only a way to install, or a parent's flags. It takes a third of the time.
portable=-DBOYS_MAX_ISA=0
trap 'rm -rf "$work"' EXIT
trap 'cat "$work/log" >&3' ERR
exec 3>&1 >"$work/log" 2>&1
set -E

# A repository of the files as they are now, committed or not.
mkdir "$work/boys"
git -C "$root" ls-files -co --exclude-standard | tar -C "$root" --ignore-failed-read -cT - | tar -C "$work/boys" -x
git -C "$work/boys" init -qb main
git -C "$work/boys" add .
git -C "$work/boys" -c user.name=test -c user.email=test@example.com commit -qm snapshot
commit=$(git -C "$work/boys" rev-parse HEAD)
cp -r "$root"/tests/package/*/ "$work"
cp "$root/test_package/test_package.cpp" "$work/app.cpp"
cd "$work"

consume() {
  echo "package: $1" >&3
  local project=$2
  shift 2
  rm -rf "$project/build"
  cmake -S "$project" -B "$project/build" "$@"
  cmake --build "$project/build" --parallel "$jobs"
  for program in "$project"/build/app*; do
    "$program"
  done
}

# asks PREFIX REQUEST: whether find_package is content. What it says is left in `said`.
asks() {
  cmake -S request -B request/build -Uboys_DIR -DCMAKE_BUILD_TYPE=Release -DCMAKE_PREFIX_PATH="$1" \
    -DREQUEST="$2" &>said
}
refuses() { ! asks "$@"; }
