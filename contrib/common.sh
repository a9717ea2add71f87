# shellcheck shell=bash
# Shared by the scripts in this folder.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_dir=${DUOFRAC_BUILD_DIR:-$root/build}

export OPENBLAS_NUM_THREADS=1
if [ "$(id -u)" = 0 ]; then
  export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
fi

# The python3 first on the PATH may not see Debian's packages.
python=python3
# shellcheck disable=SC2034 # the scripts use it
if [ -z "${DEAL_II_DIR:-}" ] && [ -x /usr/bin/python3 ]; then
  python=/usr/bin/python3
fi

# Installs those of the given Debian packages that are missing. With DEAL_II_DIR set, the libraries
# are the user's own, and nothing is installed.
install_missing() {
  [ -z "${DEAL_II_DIR:-}" ] || return 0
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. Set DEAL_II_DIR to a deal.II with MPI, p4est and Trilinos." >&2
    return 1
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
      missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}"
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# The cores that this process may use, without their second threads.
count_cores() {
  local physical
  physical=$(lscpu -p=core,socket 2>/dev/null | grep -v '^#' | sort -u | wc -l)
  echo $((physical > 0 && physical < $(nproc) ? physical : $(nproc)))
}

# Builds the given targets. A compiler needs up to 3 GB.
build() {
  install_missing g++ cmake ninja-build libdeal.ii-dev libopenblas0-serial openmpi-bin \
    libmuparser-dev libicu-dev libgtest-dev python3
  local jobs generator=()
  jobs=$(awk -v cores="$(nproc)" '/MemTotal/ { n = int($2 / 3e6); print (n < 1 ? 1 : n < cores ? n : cores) }' /proc/meminfo)
  if [ ! -f "$build_dir/CMakeCache.txt" ] && command -v ninja >/dev/null; then
    generator=(-G Ninja)
  fi
  # shellcheck disable=SC2086
  cmake -S "$root" -B "$build_dir" "${generator[@]}" ${DUOFRAC_CMAKE_FLAGS:-} --log-level=WARNING >/dev/null
  cmake --build "$build_dir" --parallel "$jobs" --target "$@"
}
