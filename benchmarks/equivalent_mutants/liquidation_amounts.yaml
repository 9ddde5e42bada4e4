# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/liquidation/allocation.py:
  Allocation.spans_fewer_days_than:
    "ours < published.dt_dem → ours <= published.dt_dem": Equal energies agree as printed, so neither is short.

validators/liquidation/book.py:
  _DAYS_BEFORE:
    "_DAYS_BEFORE = 7 → _DAYS_BEFORE = 8": &enough A run needs only the last four periods before the month.
  days_read:
    "_DAYS_BEFORE + 1 → _DAYS_BEFORE + 2": *enough
    "_DAYS_BEFORE + 1 → _DAYS_BEFORE - 1": *enough

validators/liquidation/checks/liquidation.py:
  compare_with_published:
    "first.errors_standing_in(case) if case.is_trial else {} → {} if case.is_trial else first.errors_standing_in(case)":
      &spared It only spares the trial of another reading from finding the same errors again.
    "first.ledger is None → first.ledger is not None": *spared

validators/liquidation/deviation_costs.py:
  _errors:
    "row.executed_mwh is not None and row.programmed_mwh is not None → row.executed_mwh is not None or row.programmed_mwh is not None":
      Costs are listed only for a participant with no blank energy in a counted interval.

validators/liquidation/deviations.py:
  _Errors.of_day:
    "strict=True → strict=False": A series has one place for each interval.
  _places:
    "strict=True → strict=False": The columns of one table are equally long.
  add_up_deviations:
    "_DEMAND[0] → _DEMAND[1]": Both are the empty name.

validators/liquidation/estimates.py:
  _ANY_FACTOR:
    "Decimal(1000) → Decimal(1001)": Either stands for no upper end, far above any real factor.

validators/liquidation/evidence.py:
  MissingDays.excuse:
    "excess < 0 → excess <= 0": &differs An excuse is sought only for a figure that differs.
    "excess > 0 → excess >= 0": *differs
    "excess > 0 → excess >= 0 (2)": *differs
  MissingDays.excuse_energy:
    "excess > 0 → excess >= 0": *differs
  MissingDays.runs_from_unknown:
    "urs not in self._open_runs and (not self._ledger.absent_tables(urs, 'CAd')) → urs not in self._open_runs or not self._ledger.absent_tables(urs, 'CAd')":
      It only finds the same periods again; a figure of CAd is not compared while one of its tables is absent.

validators/liquidation/ledger.py:
  Ledger._liquidation:
    "days[0] < a.since <= days[-1] → days[0] <= a.since <= days[-1]":
      Under one text, the days' amounts add up to the month's.

validators/liquidation/payments.py:
  PaymentComparer._on_nudged_totals:
    "value + half_step([value]) → value - half_step([value])":
      So small a step moves the payment as far either way, and it only feeds a hint.
  PaymentComparer._remarks:
    "abs(row.amount - recomputed) <= reach + self._precision.tolerance → abs(row.amount - recomputed) < reach + self._precision.tolerance":
      It decides only a hint, and only at the exact end of its reach.

validators/liquidation/totals.py:
  TotalsComparer._of_the_tables:
    "withdrawn > row.withdrawals → withdrawn >= row.withdrawals": Equal withdrawals are compared anyway, as every payer's.
  TotalsComparer._report:
    "ours < published → ours <= published": Only totals that differ are reported.
