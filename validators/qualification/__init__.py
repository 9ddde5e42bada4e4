"""Who may provide reserve, and with what band (8, Anexo VII)."""
