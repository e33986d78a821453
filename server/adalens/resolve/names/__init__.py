"""Names and calls (RM 4.1, 6.4)."""
