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
