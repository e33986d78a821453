#!/bin/sh
# Installs code-server. Its install scripts download binaries, so they are skipped and what is needed is compiled here.
set -eu
cd "$(dirname "$0")"

npm_config_nodedir="$(node -p 'path.resolve(fs.realpathSync(process.execPath), "../..")')"
export npm_config_nodedir JOBS=2

npm ci
npm_config_build_from_source=true npm rebuild --ignore-scripts=false argon2

cd node_modules/code-server/lib/vscode
npm install --ignore-scripts --no-audit --no-fund --omit=dev
npm rebuild --ignore-scripts=false @vscode/spdlog native-watchdog
ln -s node_modules node_modules.asar
mkdir -p node_modules/@vscode/ripgrep/bin
ln -s "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
