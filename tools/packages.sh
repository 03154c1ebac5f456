# Sourced by the other scripts. `need NAME...` installs those Debian packages that are missing.

need() {
  if ! command -v apt-get >/dev/null; then
    [ -z "${BOYS_HAVE_PACKAGES:-}" ] || return 0
    echo "There is no apt here. Install your system's versions of these packages:" >&2
    echo "  $*" >&2
    echo "Then run this again with BOYS_HAVE_PACKAGES=1." >&2
    exit 1
  fi
  local package missing=() root=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}"
  [ "$(id -u)" = 0 ] || root=(sudo)
  "${root[@]}" apt-get update -qq
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

jobs=${BOYS_JOBS:-$(getconf _NPROCESSORS_ONLN)}
