"""A language server and checker for Ada expressions."""

__version__ = "0.2.0"
