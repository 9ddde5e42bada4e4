"""The one table of the terms of a liquidation (IV.1.1, IV.3)."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Literal, NamedTuple, get_args

from coes_pr22.rules import anexo_iv
from coes_pr22.rules.engine.formula import Formula
from coes_pr22.spec.loading import SpecError

Part = Literal["RAd", "AR", "CAd", "PRNS", "PRNDI", "CO"]
"""The terms that make up LIQ."""
Term = Literal[Part, "LIQ"]
PAYMENT = "PagRSF"


class PartOfLiq(NamedTuple):
    sign: Literal[1, -1]
    rule: Formula[..., Decimal]
    """Its amount in one period."""
    needs: tuple[str, ...] = ()
    """Tables without which it is unknown for every URS."""
    events: str | None = None
    """The table whose rows give rise to it. With no row it is zero."""
    priced_with: tuple[str, ...] = ()
    """Tables that only those rows call for."""
    has_directions: bool = True
    is_of_a_urs: bool = True
    """If so, the formula of LIQ takes it under its name in lower case; if not, it is added to LIQ."""

    @property
    def clause(self) -> str:
        return self.rule.clause


_COSTS = ("cmg", "limites", "urs")
PARTS_OF_LIQ: Mapping[str, PartOfLiq] = {
    "RAd": PartOfLiq(1, anexo_iv.awarded_reserve_payment, events="cobertura", priced_with=("precios",)),
    "AR": PartOfLiq(1, anexo_iv.assigned_reserve_payment, needs=("reserva", "precios")),
    "CAd": PartOfLiq(
        1, anexo_iv.compensation_due, needs=("reserva", "precios", *_COSTS), has_directions=False
    ),
    "PRNS": PartOfLiq(-1, anexo_iv.unsupplied_reserve_payment, events="deficit", priced_with=_COSTS),
    "PRNDI": PartOfLiq(
        -1, anexo_iv.unavailable_reserve_payment, events="indisponibilidad", priced_with=_COSTS
    ),
    "CO": PartOfLiq(
        1,
        anexo_iv.isolated_compensation,
        events="aislados",
        priced_with=("cmg",),
        has_directions=False,
        is_of_a_urs=False,
    ),
}

PARTS: tuple[Part, ...] = get_args(Part)
TERMS: tuple[Term, ...] = get_args(Term)
PARTS_OF_A_URS = tuple(name for name, part in PARTS_OF_LIQ.items() if part.is_of_a_urs)
PENALTIES = tuple(name for name, part in PARTS_OF_LIQ.items() if part.sign < 0)
UNDIRECTED = (*(name for name, part in PARTS_OF_LIQ.items() if not part.has_directions), "LIQ")
CLAUSES = {name: part.clause for name, part in PARTS_OF_LIQ.items()} | {
    "LIQ": anexo_iv.liquidation.clause,
    PAYMENT: anexo_iv.payment_for_deviations.clause,
}

if tuple(PARTS_OF_LIQ) != PARTS or [name.lower() for name in PARTS_OF_A_URS] != [*anexo_iv.liquidation.units]:
    raise SpecError("Part, PARTS_OF_LIQ and the formula of LIQ must list the same terms, in one order")
