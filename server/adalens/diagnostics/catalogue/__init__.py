"""Every diagnostic code, declared once, in a module for each family."""
