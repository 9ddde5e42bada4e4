"""The checks, one module per subject. Every module here is loaded."""
