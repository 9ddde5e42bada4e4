"""COES's published amounts against the recomputed ones."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import partial

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PARTS, PENALTIES, TERMS
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Stated
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.company import names_of_others
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.liquidation.diagnosis import Diagnoser, Difference
from coes_pr22.validators.liquidation.estimates import Estimates
from coes_pr22.validators.liquidation.evidence import MissingDays
from coes_pr22.validators.liquidation.figure import Figure, figure_of, totals_including
from coes_pr22.validators.liquidation.ledger import ledger_of, traced_ledger_of
from coes_pr22.validators.liquidation.mismatch import Error, list_comparison, owed_for, report_mismatch
from coes_pr22.validators.liquidation.precision import precision_of
from coes_pr22.validators.liquidation.signs import with_penalties_positive
from coes_pr22.validators.liquidation.terms import TERM_TABLES, sign_of
from coes_pr22.validators.liquidation.unverified import Unverified
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.columns import WHOLE_PERIOD
from coes_pr22.validators.tables.liquidation import PublishedAmount
from coes_pr22.validators.tables.realtime import AgcSample


def _narrowest_first(row: PublishedAmount) -> tuple[object, ...]:
    width = (row.term == "LIQ", not row.date, not row.period, not row.direction)
    return *width, row.urs, TERMS.index(row.term), row.date or 0, row.period or 0, row.direction or ""


class AmountComparer:
    def __init__(self, case: Case, log: Log, unverified: Unverified) -> None:
        self._case, self._log, self._unverified = case, log, unverified
        self._ledger, self._precision = ledger_of(case), precision_of(case)
        self._missing_days, self._estimates = MissingDays(self._ledger), Estimates(self._ledger)
        self.errors: dict[Figure, Error] = {}
        self._errors_within: dict[Figure, list[Error]] = {}
        self._rounded_away: dict[Figure, Decimal] = defaultdict(Decimal)
        """What rounding its published parts to whole soles adds to a total, signed as in LIQ."""
        self._differences: list[Difference] = []
        self._called: dict[str, dict[Slot, None]] = {}
        self._stretched: dict[str, dict[Slot, None]] = {}

    def compare(self, standing: Mapping[Figure, Error]) -> None:
        """`standing` has the errors that are already known, and need not be worked out again."""
        judged, others = Counter[str](), names_of_others(self._case)
        rows = with_penalties_positive(self._ledger.book.published, self._log)
        for row in sorted(rows, key=_narrowest_first):
            if (figure := figure_of(row)) in standing:
                self._log.entries.append(standing[figure].entry)
                self._count(figure, standing[figure])
                continue
            recomputed = self._unverified.recomputed(figure, row)
            agrees = recomputed is not None and self._agrees(figure, row.amount, recomputed)
            list_comparison(self._log, figure, row, recomputed, agrees=agrees)
            if recomputed is None:
                continue
            if figure.subject not in others:
                judged.update(self._clauses_judging(figure))
            if agrees:
                self._note_agreement(figure, row.amount - recomputed)
            else:
                self._report(figure, row, recomputed)
        for clause, count in judged.items():
            self._log.judged(clause, count, "figures")
        self._name_causes()

    def _agrees(self, figure: Figure, published: Decimal, recomputed: Decimal, roundings: int = 0) -> bool:
        agree = partial(self._precision.agree, roundings=roundings)
        if agree(published, recomputed):
            return True
        leeway = self._estimates.leeway(figure)
        if leeway.is_estimated and agree(published, recomputed + leeway.towards(published - recomputed)):
            self._log.assume(Message("liquidation.within_estimate"))
            return True
        if not self._precision.is_in_whole_soles:
            return False
        rounded_away = sign_of(figure.term) * self._rounded_away.get(figure, ZERO)
        of_rounded_parts = self._precision.sum_of_rounded(self._ledger.parts(figure))
        return agree(published, recomputed + rounded_away) or published == of_rounded_parts

    def _clauses_judging(self, figure: Figure) -> Iterator[str]:
        yield from (CLAUSES[figure.term], "14.2")
        if (urs := figure.subject) not in self._called:
            called, market = (
                self._ledger.book.reserve.get((urs, m), []) for m in ("insuficiencia", "mercado")
            )
            self._called[urs] = dict.fromkeys((row.date, row.period) for row in called)
            short = (row for row in (*called, *market) if row.minutes != WHOLE_PERIOD)
            self._stretched[urs] = dict.fromkeys((row.date, row.period) for row in short)
        if figure.term == "AR":
            yield "12.2"
            if figure.cut(self._stretched[urs]):
                yield "12.3"
        if called_in := figure.cut(self._called[urs]):
            if figure.term == "PRNS" and not self._ledger.within(figure).keys().isdisjoint(called_in):
                yield "IV.2.2"
            yield from {"AR": ["IV.2.1"], "LIQ": ["IV.2"]}.get(figure.term, ())

    def _note_agreement(self, figure: Figure, excess: Decimal) -> None:
        errors = self._errors_within.get(figure, [])
        if self._precision.is_in_whole_soles:
            if abs(cents(excess)) > self._precision.tolerance:
                self._log.assume(Message("liquidation.whole_soles"))
            own = sign_of(figure.term) * excess - self._rounded_away.get(figure, ZERO)
            for wider in totals_including(figure):
                self._rounded_away[wider] += own
        is_total = figure.term == "LIQ" and figure.date is None
        if is_total and not self._case.is_trial and not self._precision.agree(ZERO, owed_for(errors)):
            for error in errors:
                details = error.entry.details
                details["remarks"] = [*details["remarks"], Message("liquidation.total_is_right")]

    def _report(self, figure: Figure, row: PublishedAmount, recomputed: Decimal) -> None:
        sign, carried = sign_of(figure.term), self._errors_within.get(figure, [])
        net, roundings = row.amount + sign * owed_for(carried), len(carried) + 1 if carried else 0
        is_explained = bool(carried) and self._agrees(figure, net, recomputed, roundings)
        owed = ZERO if is_explained else sign * (cents(recomputed) - cents(row.amount)) - owed_for(carried)
        details: Details = {
            "remarks": list(self._remarks(figure, net - recomputed if owed else ZERO)),
            "tables": [PublishedAmount, *TERM_TABLES[figure.term]],
            "derive": partial(self._derive, figure, {} if is_explained else None),
        }
        if owed and (leeway := self._estimates.leeway(figure)).is_estimated:
            details["tables"] = [*details["tables"], AgcSample]
            details["market_shown"] = leeway.shows_every_urs
            least, most = cents(recomputed - leeway.below), cents(recomputed + leeway.above)
            if least != most:
                details["remarks"] = [
                    Message("liquidation.range", least=least, most=most),
                    *details["remarks"],
                ]
        excuse = self._excuse(figure, row, recomputed, -sign * owed) if owed else None
        entry = report_mismatch(self._log, figure, row, recomputed, owed, carried, excuse, details)
        if owed:
            self._count(figure, error := Error(entry, owed))
            self._differences.append(Difference(figure, net, recomputed, roundings, error))

    def _count(self, figure: Figure, error: Error) -> None:
        self.errors[figure] = error
        for wider in totals_including(figure):
            self._errors_within.setdefault(wider, []).append(error)

    def _excuse(
        self, figure: Figure, row: PublishedAmount, recomputed: Decimal, excess: Decimal
    ) -> Message | None:
        if figure.term in PENALTIES and row.amount < 0 < recomputed:
            return Message("liquidation.one_negative_penalty")
        return self._missing_days.excuse(figure, excess)

    def _remarks(self, figure: Figure, excess: Decimal) -> Iterator[Message]:
        book = self._ledger.book
        if figure.date is None and book.lacks_days:
            yield Message("liquidation.part_of_month", days=len(book.days))
        if figure.term in ("PRNDI", "LIQ") and sign_of(figure.term) * excess < 0:
            outages = self._ledger.blameless(figure.subject, "PRNDI")
            if any(figure.spans(row.date, row.period) for row in outages):
                yield Message("liquidation.maintenance_not_exempt")

    def _name_causes(self) -> None:
        if self._case.is_trial:
            return
        others = names_of_others(self._case)
        wanted = [each for each in self._differences if each.figure.subject not in others]
        for difference, diagnosis in Diagnoser(self._ledger, self._precision).diagnose(wanted):
            details = difference.error.entry.details
            details["cause"] = diagnosis.cause
            details["remarks"] = [*diagnosis.remarks, *details["remarks"]]
            details["derive"] = partial(self._derive, difference.figure, diagnosis.at_fault or None)

    def _derive(self, figure: Figure, at_fault: dict[str, list[Slot]] | None) -> Decimal | None:
        """`at_fault` has the periods to lead with, by term; `None` if they are not known."""
        traced = traced_ledger_of(self._case)
        if at_fault is None or (figure.term != "LIQ" and not at_fault):
            return traced.amount(figure)
        if figure.term != "LIQ":
            return traced.led_by(figure, at_fault[figure.term])
        # Repeating every period of the terms that are right would bury those that are not.
        parts: dict[str, Decimal] = {}
        for term in PARTS:
            part = figure._replace(term=term)
            stated = Stated.of(self._ledger.amount(part) or ZERO, Message("liquidation.see_term"))
            led = traced.led_by(part, at_fault[term]) if term in at_fault else None
            parts[term] = stated if led is None else led
        return self._ledger.liquidation(figure, parts)
