"""The terms of a liquidation."""

from typing import get_args

from coes_pr22.validators.tables.liquidation import Term

TERMS: tuple[Term, ...] = get_args(Term)
PARTS = TERMS[:-1]
"""The terms that make up LIQ."""
PENALTIES = ("PRNS", "PRNDI")
PAYMENT = "PagRSF"

CLAUSES = {
    "RAd": "IV.1.4",
    "AR": "IV.1.5",
    "CAd": "IV.1.8",
    "PRNS": "IV.1.6",
    "PRNDI": "IV.1.7",
    "CO": "IV.3",
    "LIQ": "IV.1.2",
    PAYMENT: "IV.4.1",
}
EVENT_TABLES = {"RAd": "cobertura", "PRNS": "deficit", "PRNDI": "indisponibilidad", "CO": "aislados"}
