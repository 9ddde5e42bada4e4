"""The clause site."""
