# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/sizing/checks/sizing.py:
  _row:
    "strict=True → strict=False": There are always two sides and two figures.

validators/sizing/checks/sizing_rules.py:
  _size_isolation:
    "row.reserve_mw > reserve → row.reserve_mw >= reserve": Equal figures are within any tolerance, and never get here.

validators/sizing/comparison.py:
  _reading_that_allows:
    "strict=True → strict=False": A method has one choice for each reading.

validators/sizing/minimum.py:
  past_records:
    "history_days(case)[0] → history_days(case)[1]": The history starts on a first, so both days are of one month.
