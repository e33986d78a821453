"""Alire crates and their fetched dependencies, read without running `alr`."""
