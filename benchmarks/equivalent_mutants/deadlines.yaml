# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/deadlines/checks/fixed_dates.py:
  filings_on_time:
    "row.month or 0 → row.month or 1": It only orders a yearly filing with no month and one with January.
