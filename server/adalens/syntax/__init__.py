"""Text in, typed nodes out. Knows nothing of what names mean."""
