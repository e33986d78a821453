"""Static values: folding them, and checking them against subtypes (RM 4.9)."""
