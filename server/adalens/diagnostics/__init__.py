"""The catalogue of codes, a diagnostic, and its renderings."""
