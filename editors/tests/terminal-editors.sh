#!/bin/sh
# Drives the shipped Neovim and Emacs set-ups, each on its own copy of the sample project.
set -eu
tests="$(cd "$(dirname "$0")" && pwd)"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
export HOME="$scratch" XDG_CACHE_HOME="$scratch" XDG_DATA_HOME="$scratch" XDG_STATE_HOME="$scratch"

enter_copy() {
    cp -R "$tests/project" "$scratch/$1"
    cd "$scratch/$1/src"
}

enter_copy "neovim projé"
nvim --headless --clean -n -S "$tests/../neovim/adalens.lua" -S "$tests/neovim.lua" -c cquit </dev/null

enter_copy "emacs projé"
emacs --batch -f package-initialize -l "$tests/../emacs/adalens.el" -l "$tests/emacs.el" </dev/null
