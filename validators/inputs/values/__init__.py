"""Raw cells into numbers, dates and code words."""
