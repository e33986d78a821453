"""Aspects, representation items and pragmas (RM 2.8, 13)."""
