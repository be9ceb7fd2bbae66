# Sourced by the steps that install things: each starts in the checkout, and has a scratch folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# from_conda_forge NAME PACKAGE... puts the packages' programs in $scratch/NAME/bin.
from_conda_forge() {
  command -v micromamba >/dev/null || {
    echo "micromamba is needed to install ${*:2}: https://mamba.readthedocs.io" >&2
    exit 1
  }
  micromamba create --yes --quiet --prefix "$scratch/$1" --override-channels --channel conda-forge "${@:2}"
}

# from_apt PROGRAM PACKAGE... installs Debian's packages, unless the program is there.
from_apt() {
  command -v "$1" >/dev/null && return
  command -v apt-get >/dev/null || {
    echo "$1 is needed on the PATH, or apt-get to install it" >&2
    exit 1
  }
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get --quiet --yes)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  "${apt[@]}" update
  "${apt[@]}" install --no-install-recommends "${@:2}"
}
