#!/usr/bin/env bash
# Installs trinum in each way that a user might, in fresh virtual environments outside the checkout.
# Usage: installs.sh MATURIN PYTHON...    The git install takes the last commit.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
maturin=$1
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# The builds share their compiled dependencies.
export CARGO_TARGET_DIR="$root/target/installs"
cd "$scratch"

# install NAME PYTHON WHAT: makes an environment, installs WHAT, and runs the main job.
install() {
    echo "== $1"
    "$2" -m venv "$1"
    "$1/bin/pip" install --quiet "pip>=25.1"
    "$1/bin/pip" install --quiet --no-cache-dir "$3"
    "$1/bin/python" -m trinum solve 5 | grep -E '^6 +2090 +4674 '
}

run_tests() {
    "$1/bin/pip" install --quiet --group "$root/pyproject.toml:test"
    PATH="$scratch/$1/bin:$PATH" "$1/bin/python" -m pytest --quiet -p no:cacheprovider "$root/tests"
}

# from_wheel NAME PYTHON
from_wheel() {
    (cd "$root" && "$maturin" build --quiet --release --locked --interpreter "$2" --out "$scratch/$1-wheel")
    install "$1" "$2" "$1-wheel"/*.whl
    local listing
    listing=$("$2" -m zipfile --list "$1-wheel"/*.whl)
    for file in py.typed _core.pyi LICENSE THIRD-PARTY.txt LGPL-3.0.txt entry_points.txt; do
        grep -q "/$file " <<<"$listing" || { echo "the wheel lacks $file" && exit 1; }
    done
}

(cd "$root" && "$maturin" sdist --out "$scratch/sdist-archive")
install sdist "$1" sdist-archive/*.tar.gz
install git "$1" "git+file://$root"

for python in "$@"; do
    name=$("$python" -c 'import sys; print("wheel-%d.%d" % sys.version_info[:2])')
    from_wheel "$name" "$python"
    run_tests "$name"
done

MATURIN_PEP517_ARGS="--no-default-features" install without-lgpl "$1" "$root"
without-lgpl/bin/python -c 'import trinum; assert not trinum._core.HAS_FFT'
run_tests without-lgpl
(cd "$root" && cargo test --quiet --locked --no-default-features)
echo "Every install works."
