"""Types and objects (RM 3, 7.3 to 7.6)."""
