"""Hover, fixes, hints and definitions: plain data out."""
