# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/realtime/frame_agc.py:
  scan_for_peaks:
    system=0 → system=1: Any constant puts all the groups together.
validators/realtime/frame_algebra.py:
  _EXACT_DECIMALS:
    _EXACT_DECIMALS = 9 → _EXACT_DECIMALS = 10: Either rounding removes the float's error and keeps every recorded digit.
  micro_of_positive:
    wrap_numerical=True → wrap_numerical=False: Setpoints out of range are set aside before, so nothing wraps.
  recurrence:
    fill_value=0.0 → fill_value=1.0: The first row has no gain, so passes and fills that reach past it, or a forgotten weight, add nothing.
    fill_value=0.0 → fill_value=1.0 (2): The first row has no gain, so passes and fills that reach past it, or a forgotten weight, add nothing.
    gain > _FORGOTTEN → gain < _FORGOTTEN: It only keeps the loop going over weights that add nothing.
    gain > _FORGOTTEN → gain >= _FORGOTTEN: The first row has no gain, so passes and fills that reach past it, or a forgotten weight, add nothing.
    gain > _FORGOTTEN → gain >= _FORGOTTEN (2): The first row has no gain, so passes and fills that reach past it, or a forgotten weight, add nothing.
    reach < len(steps) and (gain > _FORGOTTEN).any() → reach < len(steps) or (gain > _FORGOTTEN).any(): The first row has no gain, so passes and fills that reach past it, or a forgotten weight, add nothing.
    reach < len(steps) → reach <= len(steps): The first row has no gain, so passes and fills that reach past it, or a forgotten weight, add nothing.
validators/realtime/frame_blocks.py:
  Blocks.__init__:
    self._held_bytes = 0.0 → self._held_bytes = 1.0: It only moves the point at which rows wait in temporary files.
  Blocks._add:
    self._held_bytes > MEMORY_BYTES → self._held_bytes >= MEMORY_BYTES: It only moves the point at which rows wait in temporary files.
  Blocks._blocks_of:
    last + 1 → last + 2: The further block has no rows and is dropped.
  Blocks._spill:
    rechunk=True → rechunk=False: It only changes the layout in memory.
    self._held_bytes = 0 → self._held_bytes = 1: It only moves the point at which rows wait in temporary files.
  Blocks.in_order:
    2 ** 32 → 2 ** 33: The key still orders the rows by series and time.
    2 ** 32 → 3 ** 32: The key still orders the rows by series and time.
    _t - span[0] → _t + span[0]: The key still orders the rows by series and time.
    fill_value=False → fill_value=True: The last row is compared only if it repeats the one before.
    span[0] → span[1]: The key still orders the rows by series and time.
  Blocks.span_of:
    (0, -HOUR) → (0, HOUR): With no span there are no rows inside it to keep.
    (0, -HOUR) → (1, -HOUR): With no span there are no rows inside it to keep.
  Blocks.take:
    rechunk=False → rechunk=True: It only changes the layout in memory.
  MEMORY_BYTES:
    2 ** 20 → 2 * 20: It only moves the point at which rows wait in temporary files.
    2 ** 20 → 2 ** 21: It only moves the point at which rows wait in temporary files.
    2 ** 20 → 3 ** 20: It only moves the point at which rows wait in temporary files.
    320 * 2 ** 20 → 320 / 2 ** 20: It only moves the point at which rows wait in temporary files.
    320 * 2 ** 20 → 321 * 2 ** 20: It only moves the point at which rows wait in temporary files.
  _MOST_RUNS:
    _MOST_RUNS = 100 → _MOST_RUNS = 101: Sorting a batch or cutting it into runs gives the same rows.
  _on_their_seconds:
    rows['t'] % SECOND → rows['t'] // SECOND: It only skips the short way for stamps that are whole already.
  _runs:
    batch['t'].diff() < 0 → batch['t'].diff() < 1: Sorting a batch or cutting it into runs gives the same rows.
    batch['t'].diff() < 0 → batch['t'].diff() <= 0: Sorting a batch or cutting it into runs gives the same rows.
    len(starts) > _MOST_RUNS → len(starts) < _MOST_RUNS: Sorting a batch or cutting it into runs gives the same rows.
    len(starts) > _MOST_RUNS → len(starts) >= _MOST_RUNS: Sorting a batch or cutting it into runs gives the same rows.
validators/realtime/frame_frequency.py:
  _CHART_STEPS:
    10 * SECOND → 10 / SECOND: It only sets how finely the chart is drawn.
  _between_the_ends:
    (0, 0) → (0, 1): The scan returns before this when there is no span.
    (0, 0) → (1, 0): The scan returns before this when there is no span.
  _decimal:
    round(hz, 9) → round(hz, 10): Either rounding removes the float's error and keeps every recorded digit.
  _ms_outside:
    end > starts[0] → end >= starts[0]: A span that overlaps no stretch takes nothing away.
    start < ends[-1] and end > starts[0] → start < ends[-1] or end > starts[0]: A span that overlaps no stretch takes nothing away.
    start < ends[-1] → start <= ends[-1]: A span that overlaps no stretch takes nothing away.
validators/realtime/frame_programme_periods.py:
  _sums:
    _ms > 0 → _ms >= 0: A part of no time adds nothing.
  scan_periods:
    span[0] < last and span[1] > first → span[0] < last or span[1] > first: A period that overlaps no stretch gets no sums.
    span[0] < last → span[0] <= last: A period that overlaps no stretch gets no sums.
    span[1] > first → span[1] >= first: A period that overlaps no stretch gets no sums.
    strict=True → strict=False: Both sides have the same length.
validators/realtime/frame_requests.py:
  scan_cycles:
    requests and shares → requests or shares: Both are set together.
validators/realtime/frame_response.py:
  Follower._model_step:
    ? pl.when(_resumed).then('model').otherwise(model).fill_null(0.0) → pl.when(_resumed).then('model').otherwise(model).fill_null(1.0)
    : It fills only cycles that are not judged, after which the model restarts.
  _DECIMALS:
    _DECIMALS = 6 → _DECIMALS = 7: Either rounding removes the float's error, far below any recorded digit.
  _with_requests:
    fill_value=False → fill_value=True: The first row starts afresh on either of two grounds.
    follows_on.fill_null(False) → follows_on.fill_null(True): The first row starts afresh on either of two grounds.
validators/realtime/frame_signal.py:
  _by_the_hour:
    2 ** 32 → 2 ** 33: The key still orders the rows by series and time.
    2 ** 32 → 3 ** 32: The key still orders the rows by series and time.
    _t - span[0] → _t + span[0]: The key still orders the rows by series and time.
    span[0] → span[1]: The key still orders the rows by series and time.
  held_for_their_cycle:
    min_samples=1 → min_samples=2: It only touches the last row, which has no cycle of its own either way.
  held_until_the_next:
    _t > span[0] → _t >= span[0]: A row on the first instant has no seconds before it to stand for.
  simultaneous:
    ? (_t + _ms > _t.shift(-1)) & (pl.col(by) == pl.col(by).shift(-1)) → (_t + _ms > _t.shift(-1)) | (pl.col(by) == pl.col(by).shift(-1))
    : It only sends totals the long way, which gives the same stretches.
    _t + _ms > _t.shift(-1) → _t + _ms >= _t.shift(-1): It only sends totals the long way, which gives the same stretches.
  steady:
    0 < cycle <= longest → 1 < cycle <= longest: A cycle of 1 ms is refused next, as no whole second.
    2 * turn <= len(rows) → 2 * turn < len(rows): It only sends regular records the long way, which gives the same stretches.
    2 * turn → 3 * turn: It only sends regular records the long way, which gives the same stretches.
    after < span[1] → after <= span[1]: The ends of a span are whole hours.
    first > span[0] → first >= span[0]: The ends of a span are whole hours.
    len(g) // 100 + 1 → len(g) // 100 + 2: It only sends regular records the long way, which gives the same stretches.
    len(g) // 100 + 1 → len(g) // 100 - 1: It only sends regular records the long way, which gives the same stretches.
    len(g) // 100 → len(g) * 100: It only sends regular records the long way, which gives the same stretches.
    len(g) // 100 → len(g) // 101: It only sends regular records the long way, which gives the same stretches.
    len(rows) < 2 → len(rows) < 3: It only sends regular records the long way, which gives the same stretches.
    len(rows) < 2 → len(rows) <= 2: It only sends regular records the long way, which gives the same stretches.
    strict=True → strict=False: Both sides have the same length.
validators/realtime/frame_timeline.py:
  Timeline._stretches:
    _t < span[1] → _t <= span[1]: A row on the block's end holds for no time in it, and the next block has it too.
    maintain_order=True → maintain_order=False: The only ties are between two copies of one row.
  Timeline.__iter__:
    strict=True → strict=False: Both sides have the same length.
  Wanted.block_hours:
    'block_hours: int = 2 → block_hours: int = 3': Three hours divide the day too.
  each_block:
    ? 'enumerate(each_on_its_day(numbers, lambda n: day_of(n * blocks.length)), 1) → enumerate(each_on_its_day(numbers, lambda n: day_of(n * blocks.length)), 2)'
    : It only changes the count shown as progress.
validators/realtime/frame_totals.py:
  Totals.compare:
    check_sortedness=False → check_sortedness=True: The rows are sorted.
validators/realtime/frame_tracking.py:
  Tracker._cycles:
    check_sortedness=False → check_sortedness=True: The rows are sorted.
    span[0] < end and span[1] > start → span[0] < end or span[1] > start: An outage that overlaps no stretch cuts nothing.
    span[0] < end → span[0] <= end: An outage that overlaps no stretch cuts nothing.
    span[1] > start → span[1] >= start: An outage that overlaps no stretch cuts nothing.
  _MOST_MW:
    _MOST_MW = 1000000.0 → _MOST_MW = 1000001.0: Both caps are far above any reserve.
validators/realtime/frame_use.py:
  add_hours:
    rows['hour'] * len(groups) + rows['g'] → rows['hour'] * len(groups) - rows['g']: The key is still distinct for each hour and group.
  with_use:
    strict=True → strict=False: Both sides have the same length.
