# Mutants that change no result, by file, function and change as `mutation.py --list` prints them.

validators/liquidation/cautions.py:
  _isolated:
    "row.energy_without_mwh < row.energy_with_mwh → row.energy_without_mwh <= row.energy_with_mwh":
      With equal energies the amount is zero, which is ruled out first.
  warn_of_doubtful_inputs:
    "r.alpha or 0 → r.alpha or 1": &not_above_one A factor of 1 is no more above 1 than a factor of 0.
    "r.beta or 0 → r.beta or 1": *not_above_one

validators/liquidation/comparison.py:
  AmountComparer._report:
    "-sign * owed → -sign / owed": Only the sign of the excess is read.
  _narrowest_first:
    "row.date or 0 → row.date or 1": &same_width It is compared only with rows that leave the same cell blank.
    "row.period or 0 → row.period or 1": *same_width

validators/liquidation/diagnosis.py:
  _NOISE:
    "Decimal('1e-20') → Decimal('2E-20')": &noise Any bound between a division's remainder and a céntimo will do.
  Diagnoser._changes_in:
    "abs(change) > _NOISE → abs(change) >= _NOISE": *noise
  Diagnoser._fits:
    "fitting and key not in found → fitting or key not in found": A cause is then told once for each of its forms.
  Diagnoser._periods_that_fit:
    "len(changes) > 1 → len(changes) >= 1": A single period that did not fit is only tried again.
  Diagnoser._reproduces:
    "abs(published - amount) < self._precision.beyond_agreement(roundings) → abs(published - amount) <= self._precision.beyond_agreement(roundings)":
      &sieve A looser sieve passes more guesses to the exact comparison, which refuses them.
    "abs(published - amount) → published - amount": *sieve
  Diagnoser._worth_trying:
    "abs(change - gap) < far → abs(change - gap) <= far": *sieve
    "abs(change - gap) → change - gap": *sieve
  Diagnoser.diagnose:
    "strict=True → strict=False": &same_length The two sequences are built to the same length.
  _mistake_of:
    "fit.slots[0][0] → fit.slots[0][1]":
      The day only picks the factor that a sentence quotes, and no such factor has been amended.
    "m.key == fit.key and fit.terms[0] in m.terms → m.key == fit.key or fit.terms[0] in m.terms":
      It only picks the factor that a sentence quotes, and those that could be mixed up are equal.
  _singly_and_together:
    "len(by_term) > 1 → len(by_term) >= 1": A single term is only tried twice.

validators/liquidation/dispute_wording.py:
  _told:
    "strict=True → strict=False": *same_length
  wording_of:
    "strict=True → strict=False": *same_length

validators/liquidation/disputes.py:
  Disputes._is_in_a_run:
    "any(figure.cut(ledger.runs(self._urs)).values()) → all(figure.cut(ledger.runs(self._urs)).values())":
      An hour that one side lacks and that is in no run is then priced too, and adds no compensation.
  Disputes._report:
    "added > 0 → added >= 0": It is not zero in that branch.
  Disputes.report:
    "strict=True → strict=False": *same_length

validators/liquidation/mismatch.py:
  report_mismatch:
    "difference > 0 → difference >= 0": Amounts that are equal to the céntimo agree, and are not reported.

validators/liquidation/mistakes.py:
  _ABOVE_ANY_PRICE:
    "Decimal('1e9') → Decimal('2E+9')": Both are above any price.
  _Flooring.__init__:
    "DIRECTIONS if each_direction else (None,) → (None,) if each_direction else DIRECTIONS":
      &both_ways Both ways are tried, under one sentence.
  _shifted:
    "getattr(row, name) - 1 + by * steps → getattr(row, name) - 1 - by * steps": *both_ways

validators/liquidation/omissions.py:
  report_omitted_amounts:
    "whole in published or ledger.absent_tables(subject, term) → whole in published and ledger.absent_tables(subject, term)":
      A month's figure covers every period, and a term without its tables has no known amount to leave out.

validators/liquidation/precision.py:
  Precision.beyond_agreement:
    "max(roundings, 1) → max(roundings, 2)": *sieve

validators/liquidation/trials.py:
  FirstRun.stands_in:
    "first is None → first is not None": &compared_again The comparison is run again, and finds the same.
  _is_alike:
    "bool(first.absent_tables(subject, term)) or first.by_period(subject, term) == other.by_period(subject, term) → bool(first.absent_tables(subject, term)) and first.by_period(subject, term) == other.by_period(subject, term)":
      *compared_again

validators/liquidation/zeros.py:
  _of_compensation:
    "slot[0] → slot[1]": The day only picks the sentence, and the length of a run has not been amended.
