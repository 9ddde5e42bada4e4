"""The input tables, one module per subject. Every module here is loaded."""
