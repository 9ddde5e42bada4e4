"""The norms as data: clauses, legal numbers, readings, variables and worked cases."""
