#!/bin/sh
# Installs the Debian packages that the editor tests need and this machine lacks.
set -eu

missing=""
need() { command -v "$1" >/dev/null || missing="$missing $2"; }
need chromium "chromium fonts-dejavu-core"
need rg ripgrep
need g++ g++
need ps procps
need nvim neovim
need emacs emacs-nox
emacs --batch --eval "(progn (package-initialize) (require 'eglot))" >/dev/null 2>&1 || missing="$missing elpa-eglot"
[ -n "$missing" ] || exit 0

if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
    echo "The editor tests need these packages (by their Debian names):$missing" >&2
    exit 1
fi
apt-get update -qq
# shellcheck disable=SC2086
DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends $missing
