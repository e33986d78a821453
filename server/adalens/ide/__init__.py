"""What an editor asks about a file, answered in plain data: offsets and text, with no protocol."""
