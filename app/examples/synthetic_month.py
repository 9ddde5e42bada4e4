"""The synthetic month of the demo."""

import datetime

from coes_pr22.examples.catalogue import Tables
from coes_pr22.examples.synthetic_market import as_tables, synthetic_market
from coes_pr22.examples.synthetic_operator import Mistake, Operator

PLANTED = (
    Mistake("PRNS factor forgotten", "URS-002"),
    Mistake("AR sides swapped", "URS-003", datetime.date(2026, 10, 14)),
    Mistake("CAd late", "URS-001"),
)


def tables() -> Tables:
    market = synthetic_market(seed=22, units=5, plants=4, days=31)
    return as_tables(market | Operator(market, PLANTED).published(by_period=("AR", "PRNS")))
