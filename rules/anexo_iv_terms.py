"""The terms of a liquidation."""

from typing import Literal, get_args

Term = Literal["RAd", "AR", "CAd", "PRNS", "PRNDI", "CO", "LIQ"]
TERMS: tuple[Term, ...] = get_args(Term)
PARTS = TERMS[:-1]
"""The terms that make up LIQ."""
PENALTIES = ("PRNS", "PRNDI")
UNDIRECTED = ("CAd", "CO", "LIQ")
"""The terms that the norm does not split by direction."""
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
# Without these tables a term is unknown for every URS. The other terms are zero where no event is listed.
TERM_NEEDS = {"AR": ("reserva", "precios"), "CAd": ("reserva", "precios", "cmg", "limites", "urs")}
