"""Statements, tasks and exceptions (RM 5, 6.5, 9, 11)."""
