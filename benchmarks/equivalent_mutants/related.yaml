# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/related/checks/incentive.py:
  _factor:
    "value > 0 → value >= 0": Zero has already been left out.
  incentive_factors:
    "2: → 3:": The cell left out is the client, by which the rows are already sorted.
    "r.interval or 0 → r.interval or 1": It only orders a row with no interval among those of interval 1.

validators/related/checks/opportunity.py:
  _compare:
    "found > expected → found >= expected": &equal Equal amounts are within any tolerance, and never get here.
    "found > expected → found >= expected (2)": *equal
  _of_day:
    "rows: list[Opportunity], case: Case, *, trace: bool=False → rows: list[Opportunity], case: Case, *, trace: bool=True": &slower Traced numbers give the same amount, more slowly.
  _with_factors:
    "row: Opportunity, case: Case, *, trace: bool=False → row: Opportunity, case: Case, *, trace: bool=True": *slower

validators/related/checks/provision.py:
  _natural_order:
    "digits[0].zfill(12) → digits[0].zfill(13)": It only orders stages whose numbers have over twelve digits.

validators/related/checks/provision_call.py:
  _breaks_growth:
    "rounded(band, 2) → rounded(band, 3)": It changes the decimals in the sentence, and not the figure expected.
  _spans:
    "row.first_day and row.last_day → row.first_day or row.last_day": A stage with only one of its dates is refused as input.
