"""Searches through a workspace, rename, and what an editor draws from one file's structure."""
