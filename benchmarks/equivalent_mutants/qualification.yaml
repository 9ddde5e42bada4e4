# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/qualification/bands.py:
  _with_links:
    "addition[1] is None → addition[1] is not None": Between equal additions it only chooses which doubt is told.

validators/qualification/checks/ramps.py:
  _question_samples:
    "abs(group.ceiling_mw) → group.ceiling_mw": A negative ceiling has a floor further from zero, which is then the reach.
