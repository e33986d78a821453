"""The two passes of overload resolution (RM 8.6), and the rules that hold for any expression."""
