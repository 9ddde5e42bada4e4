# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/storage/checks/equipment.py:
  _requirements:
    "strict=True → strict=False": There are always two directions and two fields.
