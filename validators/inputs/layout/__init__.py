"""Where a sheet holds a table, and which cell holds which field."""
