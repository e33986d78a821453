# Included by the root Makefile; paths start at the repository's root.

EDITORS_PYTHON ?= python3
EDITORS_BUILD := build/editors
EDITORS_VENV := $(EDITORS_BUILD)/venv
EDITORS_PIP := $(EDITORS_VENV)/bin/python -m pip --quiet --disable-pip-version-check
EXTENSION := editors/vscode
VSIX := dist/adalens.vsix

.PHONY: vsix test-editors editors-wheel editors-programs

vsix: editors-wheel $(EXTENSION)/node_modules/.installed ## Package the VS Code extension as dist/adalens.vsix
	rm -rf $(EXTENSION)/dist
	@# Only pure-Python wheels, so that one .vsix runs on every system.
	$(EDITORS_PIP) install --target $(EXTENSION)/dist/server --no-compile --only-binary :all: \
		--implementation py --abi none --platform any --python-version 3.11 $(EDITORS_BUILD)/wheel/*.whl
	@# These hold paths of the machine that built them.
	rm -rf $(EXTENSION)/dist/server/bin $(EXTENSION)/dist/server/*.dist-info/direct_url.json
	mkdir -p $(dir $(VSIX))
	cd $(EXTENSION) && npm run --silent build && npm run --silent package -- --out "$(CURDIR)/$(VSIX)"

test-editors: editors-programs vsix editors/tests/vscode/node_modules/.installed ## Test in VS Code, Neovim and Emacs
	cd $(EXTENSION) && npm test --silent
	$(EDITORS_PIP) uninstall --yes --quiet adalens
	$(EDITORS_PIP) install $(EDITORS_BUILD)/wheel/*.whl
	PATH="$(CURDIR)/$(EDITORS_VENV)/bin:$$PATH" sh editors/tests/terminal-editors.sh
	cd editors/tests/vscode && npm test --silent

editors-programs:
	sh editors/tests/install-programs.sh

editors-wheel: $(EDITORS_VENV)/bin/pip
	rm -rf $(EDITORS_BUILD)/wheel
	$(EDITORS_PIP) wheel --no-deps --wheel-dir $(EDITORS_BUILD)/wheel .

$(EDITORS_VENV)/bin/pip:
	$(EDITORS_PYTHON) -m venv $(EDITORS_VENV)

$(EXTENSION)/node_modules/.installed: $(EXTENSION)/package-lock.json
	@command -v npm >/dev/null || { echo "The extension is built with Node.js 20 and npm: install them first." >&2; exit 1; }
	cd $(EXTENSION) && npm ci
	touch $@

editors/tests/vscode/node_modules/.installed: editors/tests/vscode/package-lock.json editors/tests/vscode/install.sh \
		| editors-programs
	sh editors/tests/vscode/install.sh
	touch $@
