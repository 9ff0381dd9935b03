# What the scripts in this folder share. Each of them can be run by itself, from any folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

export STARTED=${STARTED:-$(date +%s)}
step() { printf '\n== %s (at %d s)\n' "$1" $(($(date +%s) - STARTED)); }
fail() { echo "$1" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

# No feature, each alone, and all together.
feature_sets=("" std arbitrary keep-handles portable-atomic rayon serde
    "std,arbitrary,keep-handles,portable-atomic,rayon,serde")
