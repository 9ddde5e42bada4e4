validators/realtime/checks/disturbances.py:
  _assess:
    after.allowed(0) → after.allowed(1): A band's steps are of whole seconds.
    ms=0 → ms=1: No step of the band falls after the last instant.
  _check_return:
    seconds(one.start) >= back → seconds(one.start) > back: A sample that starts as a spell ends belongs to that
      spell.
  _check_within_band:
    after.allowed(0) → after.allowed(1): A band's steps are of whole seconds.
    one.start < step < one.end → one.start <= step < one.end: It looks at the sample's own start twice.
  _report:
    ? 'log: Log, after: Aftermath, severity: Severity, clause: str, key: str, expected: Decimal | None=None, found:
      Decimal | None=None, at: int=0 → log: Log, after: Aftermath, severity: Severity, clause: str, key: str, expected:
      Decimal | None=None, found: Decimal | None=None, at: int=1'
    : The sentences that take the default do not show it.
validators/realtime/checks/frequency.py:
  _UNRECORDED:
    FrequencyHour(0, 0, 0, 0, 0) → FrequencyHour(0, 0, 0, 0, 1): An hour with nothing recorded is short whatever
      its other sums.
    FrequencyHour(0, 0, 0, 0, 0) → FrequencyHour(0, 0, 0, 1, 0): An hour with nothing recorded is short whatever
      its other sums.
    FrequencyHour(0, 0, 0, 0, 0) → FrequencyHour(0, 0, 1, 0, 0): An hour with nothing recorded is short whatever
      its other sums.
    FrequencyHour(0, 0, 0, 0, 0) → FrequencyHour(0, 1, 0, 0, 0): An hour with nothing recorded is short whatever
      its other sums.
  _judge_share:
    (span[1] - 1) // HOUR + 1 → (span[1] - 1) // HOUR + 2: The first short hour is found before that end.
    (span[1] - 1) // HOUR → (span[1] - 1) * HOUR: The first short hour is found before that end.
    span[1] - 1 → span[1] + 1: The first short hour is found before that end.
    span[1] - 1 → span[1] - 2: The first short hour is found before that end.
  _total:
    strict=True → strict=False: Both sides have the same length.
  _trace:
    default=-1 → default=-2: With no extremes the range is empty either way.
    default=0 → default=1: With no extremes the range is empty either way.
validators/realtime/checks/tracking.py:
  _compare:
    found < expected → found <= expected: In a breach the two differ.
    rounded(found, 4) → rounded(found, 5): It changes only the decimals in a sentence.
  _report_gap:
    hour.holes.get(one.urs, 0) → hour.holes.get(one.urs, 1): Only a hole of over 36 s is told.
validators/realtime/checks/utilisation.py:
  _compare:
    any(hour.assigned) → all(hour.assigned) (2): With reserve and a stray URS, the hour is told already.
  _factor_rows:
    strict=True → strict=False: Both sides have the same length.
    strict=True → strict=False (2): Both sides have the same length.
  _in_words:
    rounded(factor.most, 6) → rounded(factor.most, 7): It changes only the decimals in a sentence.
validators/realtime/deficits.py:
  Side._estimate:
    (False,) → (True,): Under a steady programme every order gives one deficit.
  _EXACT:
    Decimal('1e-12') → Decimal('2E-12'): '`quantize` takes only the exponent of this number.'
  each_tracked_hour:
    sides[0] → sides[1]: Both sides are of one hour.
validators/realtime/disturbances.py:
  FrequencyRecords.step:
    'step: int = 0 → step: int = 1': The pass sets it before it is read.
  events_of:
    microsecond=0 → microsecond=1: The instant only gathers the rows of one second.
validators/realtime/recorded_hours.py:
  Hour.holes:
    holes.get(group.urs, 0) → holes.get(group.urs, 1): A hole is of a millisecond at least.
validators/realtime/records.py:
  Grade.GAP:
    GAP = 2 → GAP = 3: Only the order of the grades counts.
  GroupHour.may_be_present:
    default=1 → default=2: Either is above zero.
validators/realtime/utilisation.py:
  _filled:
    rounded(programmed.get(key, ZERO), 6) → rounded(programmed.get(key, ZERO), 7): A margin for thirds of an hour,
      far below the hundredth of a MW that a programme has.
  factor_rows:
    strict=True → strict=False: Both sides have the same length.
