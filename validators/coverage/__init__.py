"""The coverage market (10, Anexo VIII)."""
