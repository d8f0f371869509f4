#!/usr/bin/env bash
# Installs figshift as a user would, from `npm pack` and from a git URL (the last commit), and uses it.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

install_from() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "type": "module", "private": true }' >package.json
  npm install --silent --prefer-offline --no-audit --no-fund "$2"
  cp -r "$checkout/examples/figures" "$checkout/test/released/fixtures/1334d65/program.ts" .
  "$checkout/node_modules/.bin/tsc" --strict --module nodenext --target es2023 program.ts
}

use() {
  echo "package from $(basename "$PWD"), Node $(node --version), TZ=${TZ:-}, LANG=${LANG:-}"
  node program.js
  npx figshift migrate --verify figures/grouped-sales.json --format json >verified.json
  node -e '
    const { figures } = JSON.parse(require("node:fs").readFileSync("verified.json", "utf8"));
    const outcomes = new Set(figures.map((figure) => figure.verification?.outcome));
    require("node:assert").deepStrictEqual([...outcomes], ["verified"]);' --input-type=commonjs
  npx figshift gate --runs 2 --only group-bins-match >/dev/null
  rm -rf migrated
  npx figshift migrate figures --out migrated >/dev/null
  # The first use sets the bytes that every other Node, zone and locale must give.
  if [ -d "$scratch/expected" ]; then diff -r "$scratch/expected" migrated; else mv migrated "$scratch/expected"; fi
}

node_folder() {
  npm install --silent --prefer-offline --no-audit --no-fund --prefix "$scratch/node-$1" "node@$1" >&2
  echo "$scratch/node-$1/node_modules/node/bin"
}

(cd "$checkout" && npm pack --silent --ignore-scripts --pack-destination "$scratch" >/dev/null)

install_from git "git+file://$checkout"
use
install_from tarball "$scratch"/figshift-*.tgz
PATH=$(node_folder 22):$PATH TZ=Pacific/Chatham LANG=tr_TR.UTF-8 use
PATH=$(node_folder 24):$PATH TZ=America/St_Johns LANG=de_DE.UTF-8 use
node "$checkout/test/package/recipe.js"
