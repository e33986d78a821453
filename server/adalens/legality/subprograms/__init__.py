"""Subprograms (RM 6, 8.3.1, 8.5.4)."""
