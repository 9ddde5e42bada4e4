"""Rows that several subjects look up in the same way."""
