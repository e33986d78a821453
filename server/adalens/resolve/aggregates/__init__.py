"""Aggregates (RM 4.3)."""
