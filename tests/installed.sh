#!/usr/bin/env bash
# Install the wheel, and then the git URL, read-only and away from the checkout. Run each.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
bin="$scratch/my env/bin"

"${PYTHON:-python3}" -m venv "$scratch/my env"
install() { "$bin/python" -m pip install --quiet --constraint "$root/requirements.txt" "$@"; }

exercise() {
    chmod -R a-w "$scratch/my env"
    touch "$scratch/installed"
    mkdir "$scratch/$1 run"
    cd "$scratch/$1 run"
    "$bin/dgcodes" reproduce tables --config max_length=5 max_circulant_length=13 >log 2>&1 ||
        { cat log; exit 1; }
    grep "cells match the paper" log
    grep -qx "5,3,9" results/tables/table1.csv
    "$bin/dgcodes" info --circulant w111011111010 | grep "group order *78"
    "$bin/dgcodes" best 30 --json | grep '"d": 12'
    "$bin/dgcodes" find --length 6 --count | grep -x 18807
    "$bin/python" -c "from importlib.resources import files; (files('dgcodes') / 'py.typed').read_bytes()"
    # Permissions do not stop root, so look for writes as well.
    test -z "$(find "$scratch/my env" -type f -newer "$scratch/installed" ! -name '*.pyc')"
    chmod -R u+w "$scratch/my env"
}

"$bin/python" -m pip wheel --quiet --no-deps --wheel-dir "$scratch" "$root"
install "$scratch"/dgcodes-*.whl
exercise wheel

if [ -e "$root/.git" ]; then
    install --force-reinstall --no-deps "git+file://${root// /%20}"
    exercise git
fi
