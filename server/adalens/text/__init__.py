"""Decoding, line index, positions and edits. Knows nothing of Ada."""
