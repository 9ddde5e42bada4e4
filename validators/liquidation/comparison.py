"""COES's published amounts against the recomputed ones."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, partial
from itertools import product

from coes_pr22.rules.anexo_iv import liquidation
from coes_pr22.rules.anexo_iv_terms import CLAUSES, EVENT_TABLES, PARTS, PAYMENT, PENALTIES, TERMS
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Stated
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.derivation import cell_reference
from coes_pr22.validators.core.log import Details, Entry, Log
from coes_pr22.validators.core.printed import cents_if_known
from coes_pr22.validators.liquidation.allocation import NEEDS, Allocation, allocation_of, total_liquidation
from coes_pr22.validators.liquidation.diagnosis import Diagnoser
from coes_pr22.validators.liquidation.ledger import Figure, ledger_of, traced_ledger_of
from coes_pr22.validators.tables.liquidation import PublishedAmount, PublishedPayment

_HALF_CENT = Decimal("0.005")
Published = PublishedAmount | PublishedPayment


@dataclass(frozen=True)
class _Cause:
    entry: Entry
    owed: Decimal
    """What this figure alone takes from its URS's LIQ."""


def figure_of(row: PublishedAmount) -> Figure:
    return Figure(row.urs, row.term, row.date, row.period, row.direction)


def totals_including(figure: Figure) -> Iterator[Figure]:
    """Every wider figure of which this one is a part."""
    times = dict.fromkeys([(figure.date, figure.period), (figure.date, None), (None, None)])
    terms = dict.fromkeys([(figure.term, figure.direction), (figure.term, None), ("LIQ", None)])
    for (term, direction), (date, period) in product(terms, times):
        if (wider := Figure(figure.subject, term, date, period, direction)) != figure:
            yield wider


def describe(figure: Figure) -> Message:
    scope = "period" if figure.period else "day" if figure.date else "month"
    direction = Message(f"liquidation.{figure.direction}") if figure.direction else ""
    return Message(f"liquidation.of_{scope}", **{**figure._asdict(), "direction": direction})


def _narrowest_first(row: PublishedAmount) -> tuple[object, ...]:
    width = (row.term == "LIQ", not row.date, not row.period, not row.direction)
    return *width, row.urs, TERMS.index(row.term), str(row.date), row.period or 0, row.direction or ""


class Comparer:
    def __init__(self, case: Case, log: Log) -> None:
        self._case, self._log = case, log
        self._ledger = ledger_of(case)
        self._book = self._ledger.book
        self._tolerance: Decimal = case.settings["tolerancia"]
        self._causes: list[_Cause] = []
        self._causes_within: dict[Figure, list[_Cause]] = {}
        self._unfounded: set[Figure] = set()
        """Totals that include an amount which rests on an events table that was not given."""
        self._diagnoser = Diagnoser(self._ledger, self._agree)
        self.unknown = 0

    def compare_amounts(self) -> None:
        for row in sorted(self._book.published, key=_narrowest_first):
            figure = figure_of(row)
            recomputed = self._ledger.amount(figure) if self._is_founded(figure, row) else None
            if self._record(figure, row, recomputed) and recomputed is not None:
                self._report_amount(figure, row, recomputed)
            elif recomputed is not None:
                self._note_right_total(figure)

    def compare_payments(self) -> None:
        allocation = None if self._case.missing(*NEEDS) or self._unfounded else allocation_of(self._case)
        for row in sorted(self._case.rows(PublishedPayment), key=lambda row: row.participant):
            recomputed = allocation.payment(row.participant, self._total, self._base) if allocation else None
            if (
                self._record(Figure(row.participant, PAYMENT), row, recomputed)
                and allocation
                and recomputed is not None
            ):
                self._report_payment(allocation, row, recomputed)

    @cached_property
    def _total(self) -> Decimal | None:
        return total_liquidation(self._ledger)

    @cached_property
    def _all_paid(self) -> Decimal:
        return sum((row.amount for row in self._case.rows(PublishedPayment)), ZERO)

    @property
    def _base(self) -> str:
        return self._case.readings["allocation-base"]

    def _agree(self, published: Decimal, recomputed: Decimal | None, roundings: int = 0) -> bool:
        """Both are taken to the céntimo, as the report shows them."""
        slack = self._tolerance + _HALF_CENT * roundings
        return recomputed is not None and abs(cents(published) - cents(recomputed)) <= slack

    def _record(self, figure: Figure, row: Published, recomputed: Decimal | None) -> bool:
        """Lists the comparison, and says whether it is a mismatch."""
        status = (
            "unknown"
            if recomputed is None
            else "match"
            if self._agree(row.amount, recomputed)
            else "mismatch"
        )
        self.unknown += status == "unknown"
        outcome = {
            "published": cents(row.amount),
            "recomputed": cents_if_known(recomputed),
            "difference": None if recomputed is None else cents(row.amount) - cents(recomputed),
            "status": status,
            "source": cell_reference(row, "amount"),
        }
        self._log.result("comparisons", [figure._asdict() | outcome])
        return status == "mismatch"

    def _is_founded(self, figure: Figure, row: PublishedAmount) -> bool:
        """False if COES's figure speaks of events or of a day for which no rows were given."""
        table = EVENT_TABLES.get(figure.term)
        if row.amount and table and not self._case.has(table):
            message = Message(
                "liquidation.no_events_table", figure=describe(figure), found=cents(row.amount), table=table
            )
        elif row.amount and figure.date and figure.date not in self._book.known_days:
            message = Message("liquidation.no_such_day", figure=describe(figure), found=cents(row.amount))
        else:
            return figure not in self._unfounded
        self._log.incomplete(CLAUSES[figure.term], message, **self._details(figure, row, None))
        self._unfounded.update([figure, *totals_including(figure)])
        return False

    def _details(self, figure: Figure, row: Published, recomputed: Decimal | None) -> Details:
        return {
            "subject": figure.subject,
            "term": figure.term,
            "date": figure.date,
            "period": figure.period,
            "direction": figure.direction,
            "expected": cents_if_known(recomputed),
            "found": cents(row.amount),
            "row": row,
        }

    def _report_amount(self, figure: Figure, row: PublishedAmount, recomputed: Decimal) -> None:
        sign = -1 if figure.term in PENALTIES else 1
        causes = self._causes_within.get(figure, [])
        carried = sum((cause.owed for cause in causes), ZERO)
        is_explained = bool(causes) and self._agree(row.amount + sign * carried, recomputed, len(causes) + 1)
        owed = ZERO if is_explained else sign * (cents(recomputed) - cents(row.amount)) - carried
        remarks = [] if is_explained else list(self._diagnoser.of_amount(figure, row.amount, recomputed))
        if figure.date is None and len(self._book.days) < len(self._book.month.days()):
            remarks.append(Message("liquidation.part_of_month", days=len(self._book.days)))
        entry = self._breach(figure, row, recomputed, owed, causes, remarks)
        entry.details["derive"] = partial(self._derive, figure, is_explained)
        if owed:
            self._causes.append(cause := _Cause(entry, owed))
            for wider in totals_including(figure):
                self._causes_within.setdefault(wider, []).append(cause)

    def _derive(self, figure: Figure, is_explained: bool) -> Decimal | None:
        if is_explained and figure.term == "LIQ" and figure.subject not in self._book.isolated:
            # The wrong term has its own derivation; repeating every period of the right ones would bury it.
            terms = (
                self._ledger.amount(figure._replace(term=term)) or ZERO for term in PARTS if term != "CO"
            )
            return liquidation(*(Stated.of(amount, Message("liquidation.see_term")) for amount in terms))
        return traced_ledger_of(self._case).amount(figure)

    def _note_right_total(self, figure: Figure) -> None:
        causes = self._causes_within.get(figure, [])
        if (
            figure.term == "LIQ"
            and figure.date is None
            and not self._agree(ZERO, sum((c.owed for c in causes), ZERO))
        ):
            for cause in causes:
                details = cause.entry.details
                details["remarks"] = [*details["remarks"], Message("liquidation.total_is_right")]

    def _report_payment(self, allocation: Allocation, row: PublishedPayment, recomputed: Decimal) -> None:
        name = row.participant
        coes_total = (self._total or ZERO) - sum((cause.owed for cause in self._causes), ZERO)
        on_coes_total = allocation.payment(name, coes_total, self._base) or ZERO
        # A payment owes nothing to the wrong terms unless they bring it nearer to COES's figure.
        causes = self._causes if abs(row.amount - on_coes_total) < abs(row.amount - recomputed) else []
        owed = cents(row.amount) - cents(on_coes_total if causes else recomputed)
        if causes and self._agree(row.amount, on_coes_total, len(self._book.subjects) + len(causes)):
            owed = ZERO
        remarks = list(
            self._diagnoser.of_payment(allocation, name, row.amount, [self._total or ZERO, coes_total])
        )
        if owed and self._agree(row.amount, allocation.payment(name, self._all_paid, self._base)):
            remarks.append(
                Message("liquidation.other_total", paid=cents(self._all_paid), total=cents(coes_total))
            )
        entry = self._breach(Figure(name, PAYMENT), row, recomputed, owed, causes, remarks)
        entry.details["derive"] = lambda: recomputed

    def _breach(
        self,
        figure: Figure,
        row: Published,
        recomputed: Decimal,
        owed: Decimal,
        causes: list[_Cause],
        remarks: list[Message],
    ) -> Entry:
        difference = cents(row.amount) - cents(recomputed)
        is_charge = figure.term in (*PENALTIES, PAYMENT)
        wording = (("underpaid", "overpaid"), ("undercharged", "overcharged"))[is_charge][difference > 0]
        amounts = {"found": cents(row.amount), "expected": cents(recomputed), "difference": abs(difference)}
        if causes:
            carried = "liquidation.partly_carried" if owed else "liquidation.carried"
            remarks = [Message(carried, rest=abs(owed)), *remarks]
        details = self._details(figure, row, recomputed)
        details |= {
            "at_stake": cents(owed),
            "caused_by": [cause.entry for cause in causes],
            "remarks": remarks,
        }
        message = Message(f"liquidation.{wording}", figure=describe(figure), **amounts)
        return self._log.breach(CLAUSES[figure.term], message, **details)
