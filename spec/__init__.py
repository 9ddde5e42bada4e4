"""The norms as data: clauses, legal numbers, readings and every sentence that a user sees."""
