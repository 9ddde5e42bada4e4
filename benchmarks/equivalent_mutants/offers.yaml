# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/offers/corrections.py:
  _correct:
    "strict=True → strict=False": Each list has one item for each row.

validators/offers/offer_book.py:
  OfferBook.__init__:
    "earlier < day → earlier <= day": The day is one that has no limit of its own.
  _first_periods:
    "row.first_period or 1 → row.first_period or 2": An RDO's row with no first period is refused on reading.
