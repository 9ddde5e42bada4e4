# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/adjustment/checks/limit_publication.py:
  _check_day:
    "{'market_shown': False} → {'market_shown': True}":
      &declared The user declared the market whole here, which outranks what the tables show.

validators/adjustment/checks/market_price.py:
  _explain_high_price:
    "{'market_shown': False} → {'market_shown': True}": *declared

validators/adjustment/checks/price_limits.py:
  _Day.__init__:
    "row.interval or 0 → row.interval or 1": &cited It only picks which of two equal forecasts is cited.
    "row.period or 0 → row.period or 1": *cited
  _Day._report:
    "{'market_shown': False} → {'market_shown': True}": *declared

validators/adjustment/checks/programme.py:
  _check_quantity:
    "holding.offered + Decimal('0.00') → holding.offered - Decimal('0.00')":
      &padding The zero only gives the figure two decimals.

validators/adjustment/checks/programme_alone.py:
  programme_is_by_whole_periods:
    "0 < r.minutes < WHOLE_PERIOD → 0 < r.minutes <= WHOLE_PERIOD":
      The stretches of a period cannot exceed it, so a whole one has no second to compare.
    "rows[0] → rows[1]": &alike There are at least two rows, all of one URS and day.
    "rows[0] → rows[1] (2)": *alike

validators/adjustment/programmed.py:
  shown_mw:
    "rounded(mw, 6).normalize() + Decimal('0.00') → rounded(mw, 6).normalize() - Decimal('0.00')": *padding
