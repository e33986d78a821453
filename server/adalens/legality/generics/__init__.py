"""Generic units and their instances (RM 12)."""
