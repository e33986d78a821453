"""The other kinds of expression (RM 4.1.1, 4.5.2, 4.5.7 to 4.8, 11.3)."""
