"""The norms as pure functions: one module per numeral or anexo."""
