# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/coverage/award.py:
  _MANY_OFFERS:
    "_MANY_OFFERS = 2000 → _MANY_OFFERS = 2001": &progress It only decides whether progress is shown.
  _Solution.ran_out:
    "ran_out: bool = False → ran_out: bool = True": It is read only of an unsolved day, which states it.
  _auction:
    "(0, 0, rank) → (0, 1, rank)": It is the price of no MW.
    "(0, 0, rank) → (1, 0, rank)": A hundredth of a MW is below the least that can be awarded.
    "strict=True → strict=False": Each direction has three figures.
  awarded:
    "strict=True → strict=False": A pair has one figure for each direction.
  days_of:
    "2 * len(bids.by_day.get(day, ())) → 3 * len(bids.by_day.get(day, ()))": *progress
    "sum((2 * len(bids.by_day.get(day, ())) for day in calls)) > _MANY_OFFERS → sum((2 * len(bids.by_day.get(day, ())) for day in calls)) >= _MANY_OFFERS":
      *progress

validators/coverage/checks/call.py:
  call_covers_half_the_reserve:
    "row.direction == direction → row.direction != direction": The two directions are taken in the other order.

validators/coverage/comparison.py:
  _check_ties:
    "theirs.mw(urs, direction) + Decimal('0.00') → theirs.mw(urs, direction) - Decimal('0.00')":
      The zero only gives the figure two decimals.

validators/coverage/offers.py:
  Bids._advise:
    "admitted[-1] → admitted[1]": There are two, one for each direction.

validators/coverage/published.py:
  Published._meets_call:
    "awarded > called → awarded >= called": An award equal to the call has returned already.
  Published._report_shortfall:
    "{'market_shown': False} → {'market_shown': True} (2)":
      The user declared the market whole here, which outranks what the tables show.
