"""Anexo IV applied to a case: the recomputed amounts and their comparison with COES's."""
