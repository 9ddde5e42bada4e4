"""Each day of a market is judged under its own text, so an amendment between two days stops no check."""

import datetime

from market_support import (
    BAND_50,
    DAY,
    NEXT_DAY,
    WHOLE,
    amend,
    award,
    bid,
    call,
    deficit,
    limit,
    offer,
    outcome_of,
    price,
    required,
    reserve,
    told,
    unit,
)

from coes_pr22.rules.engine.rule import rules
from coes_pr22.validators.offers.corrections import corrections_of


def market_of(day):
    """Faults included, so that the checks go all the way."""
    rows = [
        limit(250, limite_mc=300),
        required(60, 60),
        *(
            offer(30, offered, urs=urs, bloques=1, presentada="09:00")
            for urs, offered in (("A", 100), ("B", 90))
        ),
        offer(60, periodo=9, presentada="09:00"),
        reserve(40, ejecutada_mw=45, causa="coes"),
        reserve(10, urs="B"),
        deficit(5, urs="B"),
        price(110, reparto="subir"),
        call(20),
        bid(20, 100),
        bid(20, 120, urs="B"),
        award(20, 120, urs="B"),
    ]
    return [(table, cells | {"fecha": day}) for table, cells in rows]


def test_reissuing_every_rule_on_the_second_day_changes_nothing(tmp_path, monkeypatch):
    rows = [WHOLE, BAND_50, unit("B", banda_mw=50), *market_of(DAY), *market_of(NEXT_DAY)]

    def verdicts():
        outcome = outcome_of(tmp_path, rows)
        mended = [correction.row.mw for correction in corrections_of(outcome.case)]
        return told(outcome.report, ""), outcome.report.results, mended

    before = verdicts()
    assert {"11.1", "11.3.3", "11.11", "VIII"} <= {line.split()[1] for line in before[0]}
    for rule in rules().values():
        if rule.clause.split(".")[0] in ("10", "11", "12", "VIII"):
            amend(monkeypatch, rule, datetime.date.fromisoformat(NEXT_DAY), rule.body)
    assert verdicts() == before
