"""Generic declarations and their instances (RM 12)."""
