"""The tables that each term is computed from, as the table of terms names them."""

from coes_pr22.rules.anexo_iv_terms import PARTS_OF_LIQ
from coes_pr22.spec.language import keys
from coes_pr22.validators.core.needs import Need, either, need
from coes_pr22.validators.tables.base.schema import schemas
from coes_pr22.validators.tables.liquidation import (
    Demand,
    MarginalCost,
    Prices,
    Renewable,
    Reserve,
    Withdrawal,
)


def _tables(*names: str | None) -> tuple[Need, ...]:
    return tuple(need(schemas()[name].row) for name in dict.fromkeys(names) if name)


TERM_NEEDS = {name: _tables(*part.needs) for name, part in PARTS_OF_LIQ.items()}
EVENT_TABLES = {name: table for name, part in PARTS_OF_LIQ.items() for table in _tables(part.events)}
TERM_TABLES = {name: _tables(*p.needs, p.events, *p.priced_with) for name, p in PARTS_OF_LIQ.items()}
TERM_TABLES["LIQ"] = _tables(*(table for tables in TERM_TABLES.values() for table in tables))
LIQ_NEEDS = _tables(*(table for tables in TERM_NEEDS.values() for table in tables))
ACTIVITY = (need(Reserve), *EVENT_TABLES.values())
"""The tables whose rows give a URS or a group something to be paid or charged."""
SOMETHING_TO_LIQUIDATE = (either(*ACTIVITY), either(Prices, MarginalCost))
NOTHING_TO_PRICE = keys("liquidation.nothing_{}", PARTS_OF_LIQ)
PAYMENT_NEEDS = (need(Renewable), need(Demand), need(Withdrawal))


def parts_of(term: str) -> list[str]:
    return list(PARTS_OF_LIQ) if term == "LIQ" else [term]


def sign_of(term: str) -> int:
    """How an amount of it counts in LIQ."""
    return 1 if term == "LIQ" else PARTS_OF_LIQ[term].sign
