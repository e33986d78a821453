"""GNAT project files, evaluated as far as finding and reading sources needs."""
