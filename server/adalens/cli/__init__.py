"""The command line. Imports the lsp package only for serve."""
