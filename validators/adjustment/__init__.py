"""What the adjustment market programmed and paid (11.6, 11.9 to 11.11, Anexo X)."""
