"""Operators, declared and predefined (RM 4.5, 6.6)."""
