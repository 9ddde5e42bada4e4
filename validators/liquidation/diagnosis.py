"""Finds which mistake, in which periods, gives exactly COES's figure.

A mistake is tried in all the periods of the figure, then in each single day, then in each single period.
"""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from functools import reduce
from typing import NamedTuple

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.language import Message
from coes_pr22.validators.liquidation.cause_wording import MOST_TOLD, Way, one_or_several
from coes_pr22.validators.liquidation.figure import Figure, figure_of
from coes_pr22.validators.liquidation.ledger import Ledger
from coes_pr22.validators.liquidation.market import Gap
from coes_pr22.validators.liquidation.mismatch import Error
from coes_pr22.validators.liquidation.mistakes import MISTAKES, NUDGES, Mistake
from coes_pr22.validators.liquidation.precision import Precision
from coes_pr22.validators.liquidation.pricing import Pricing
from coes_pr22.validators.liquidation.terms import parts_of, sign_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import Slot, spans

_MOST_DAYS = 3
# Less than this is what dividing by a factor and multiplying back leaves.
_NOISE = Decimal("1e-20")
_Changes = Mapping[Slot, Decimal | None]
"""What a mistake adds to each period that it alters; `None` where a row for it is missing."""


class Difference(NamedTuple):
    figure: Figure
    published: Decimal
    """Net of the errors in its parts, with the `roundings` that those bring."""
    recomputed: Decimal
    roundings: int
    error: Error


class Diagnosis(NamedTuple):
    cause: Message | None
    remarks: list[Message]
    at_fault: dict[str, list[Slot]]
    """By term."""


class _Fit(NamedTuple):
    key: str
    terms: tuple[str, ...]
    slots: tuple[Slot, ...]


class Diagnoser:
    def __init__(self, ledger: Ledger, precision: Precision) -> None:
        self._ledger, self._precision = ledger, precision
        self._published = set(map(figure_of, ledger.book.published))
        self._right: Pricing = ledger
        self._mistaken: dict[Mistake, Pricing] = {}
        self._changes: dict[tuple[Mistake, str, str | None], _Changes] = {}
        self._by_period: dict[Figure, dict[Slot, list[tuple[Mistake, Decimal]]]] = {}

    def diagnose(self, differences: Iterable[Difference]) -> Iterator[tuple[Difference, Diagnosis]]:
        for subject, own in grouped(differences, lambda each: each.figure.subject).items():
            self._right = self._ledger.on(self._ledger.book.of(subject))
            self._mistaken, self._changes, self._by_period = {}, {}, {}
            for run in grouped(own, lambda each: (*each.figure[1:3], bool(each.figure.period))).values():
                fits = [list(dict.fromkeys(self._fits(difference))) for difference in run]
                # Where one mistake explains all of a day's wrong periods, others fit some by chance.
                common = set.intersection(*({fit.key for fit in found} for found in fits))
                for difference, found in zip(run, fits, strict=True):
                    yield (
                        difference,
                        self._diagnosis(difference, [f for f in found if not common or f.key in common]),
                    )

    def _diagnosis(self, difference: Difference, fits: list[_Fit]) -> Diagnosis:
        figure = difference.figure
        periods = {(fit.terms, fit.slots): _describe(figure, fit) for fit in fits}
        causes = [Way(_mistake_of(fit), periods[fit.terms, fit.slots]) for fit in fits]
        parts = self._ledger.parts(figure)
        if not difference.roundings and difference.published == self._precision.sum_of_rounded(parts):
            causes.append(Way(Message("cause.rounded_parts")))
        at_fault: dict[str, list[Slot]] = {}
        for fit in fits[:MOST_TOLD]:
            for term in fit.terms:
                at_fault[term] = sorted({*at_fault.get(term, ()), *fit.slots})
        remarks = [] if causes else list(self._rounding_remark(difference))
        return Diagnosis(one_or_several(causes), remarks, at_fault)

    def _fits(self, difference: Difference) -> Iterator[_Fit]:
        figure, found = difference.figure, set()
        for key, terms, changes in self._guesses(figure, self._worth_trying(difference)):
            fitting = self._periods_that_fit(difference, changes, whole_only=key == "cause.sign_reversed")
            # Another form of a mistake that already fits says nothing new.
            if fitting and key not in found:
                found.add(key)
                yield from (_Fit(key, terms, slots) for slots in fitting)

    def _guesses(
        self, figure: Figure, mistakes: list[Mistake]
    ) -> Iterator[tuple[str, tuple[str, ...], _Changes]]:
        is_liq = figure.term == "LIQ"
        parts = {term: figure._replace(term=term) for term in parts_of(figure.term)}
        signs = {term: sign_of(term) if is_liq else 1 for term in parts}
        # A term that COES published beside its LIQ has had its own diagnosis.
        unseen = [term for term, part in parts.items() if not (is_liq and part in self._published)]
        for mistake in mistakes:
            altered = {t: self._changes_in(mistake, parts[t]) for t in unseen if t in mistake.terms}
            yield from _singly_and_together(mistake.key, {t: c for t, c in altered.items() if c}, signs)
        amounts = {term: self._ledger.known_within(part) for term, part in parts.items()}
        lost = {t: {slot: -a for slot, a in of.items() if a} for t, of in amounts.items() if any(of.values())}
        yield from _singly_and_together("cause.left_out", lost, signs)
        for term, changes in lost.items():
            yield "cause.sign_reversed", (term,), {slot: 2 * signs[term] * a for slot, a in changes.items()}

    def _periods_that_fit(
        self, difference: Difference, changes: _Changes, *, whole_only: bool
    ) -> list[tuple[Slot, ...]]:
        scopes = [[list(changes)]]
        if not whole_only and len(changes) > 1:
            scopes.append(list(grouped(changes, lambda slot: slot[0]).values()))
            # Among many periods, one would come within a wide tolerance by chance.
            if not self._precision.is_coarse or len(changes) <= len(PERIODS):
                scopes.append([[slot] for slot in changes])
        for scope in scopes:
            if fitting := [
                tuple(s) for s in scope if self._reproduces(difference, [changes[slot] for slot in s])
            ]:
                return fitting
        return []

    def _reproduces(self, difference: Difference, changes: list[Decimal | None]) -> bool:
        known = [change for change in changes if change is not None]
        published, amount, roundings = (
            difference.published,
            sum(known, difference.recomputed),
            difference.roundings,
        )
        return (
            len(known) == len(changes)
            and abs(published - amount) < self._precision.beyond_agreement(roundings)
            and self._precision.reproduces(published, amount, roundings)
        )

    def _worth_trying(self, difference: Difference) -> list[Mistake]:
        figure = difference.figure
        if not (figure.date and figure.period) or figure.term == "LIQ":
            return [each for each in MISTAKES if figure.period or not each.needs_periods]
        # A month may have thousands of wrong periods, and few mistakes come near each.
        if (whole := figure._replace(date=None, period=None)) not in self._by_period:
            found = self._by_period[whole] = {}
            for mistake in (each for each in MISTAKES if figure.term in each.terms):
                for slot, change in self._changes_in(mistake, whole).items():
                    found.setdefault(slot, []).append((mistake, change or ZERO))
        gap = difference.published - difference.recomputed
        far = self._precision.beyond_agreement(difference.roundings)
        altering = self._by_period[whole].get((figure.date, figure.period), ())
        return [mistake for mistake, change in altering if abs(change - gap) < far]

    def _changes_in(self, mistake: Mistake, figure: Figure) -> _Changes:
        subject, term, *_, direction = figure
        if (key := (mistake, term, direction)) not in self._changes:
            if mistake not in self._mistaken:
                self._mistaken[mistake] = mistake.made(self._right)
            right = self._right.by_period(subject, term, direction)
            wrong = self._mistaken[mistake].by_period(subject, term, direction)
            changes: dict[Slot, Decimal | None] = {}
            for slot in sorted(right.keys() | wrong.keys()) if wrong is not right else ():
                before, after = right.get(slot, ZERO), wrong.get(slot, ZERO)
                change = None if isinstance(before, Gap) or isinstance(after, Gap) else after - before
                if change is None or abs(change) > _NOISE:
                    changes[slot] = change
            self._changes[key] = changes
        return figure.cut(self._changes[key])

    def _rounding_remark(self, difference: Difference) -> Iterator[Message]:
        parts = [difference.figure._replace(term=term) for term in parts_of(difference.figure.term)]
        nudged = ((nudge, part) for nudge in NUDGES for part in parts if part.term in nudge.terms)
        changes = (change for each in nudged for change in self._changes_in(*each).values())
        reach = sum((abs(change) for change in changes if change), ZERO)
        if reach and abs(difference.published - difference.recomputed) <= reach + self._precision.tolerance:
            yield Message("liquidation.rounded_inputs", reach=cents(reach))


def _singly_and_together(
    key: str, by_term: Mapping[str, _Changes], signs: Mapping[str, int]
) -> Iterator[tuple[str, tuple[str, ...], _Changes]]:
    for terms in [*((term,) for term in by_term), *([tuple(by_term)] if len(by_term) > 1 else [])]:
        summed: dict[Slot, Decimal | None] = {}
        for term in terms:
            for slot, change in by_term[term].items():
                so_far = summed.get(slot, ZERO)
                summed[slot] = None if so_far is None or change is None else so_far + signs[term] * change
        yield key, terms, dict(sorted(summed.items()))


def _mistake_of(fit: _Fit) -> Message:
    factors = (m.factor for m in MISTAKES if m.key == fit.key and fit.terms[0] in m.terms)
    left_out = next((factor.on(fit.slots[0][0]) for factor in factors if factor is not None), None)
    return Message(fit.key, factor=left_out, what=Message("cause.the_amount"))


def _describe(figure: Figure, fit: _Fit) -> Message:
    days = grouped(fit.slots, lambda slot: slot[0])
    listed = [_periods_of(day, [period for _, period in slots]) for day, slots in days.items()]
    if figure.period:
        periods = Message("cause.its_period")
    elif len(days) > _MOST_DAYS:
        periods = Message("cause.many_periods", count=len(fit.slots), first=min(days), last=max(days))
    else:
        periods = reduce(lambda first, second: Message("cause.also", first=first, second=second), listed)
    return Message("cause.of_terms", periods=periods, terms=fit.terms) if figure.term == "LIQ" else periods


def _periods_of(day: datetime.date, periods: list[int]) -> Message:
    if len(periods) > 1:
        return Message("cause.periods", periods=spans(periods), date=day)
    (period,) = periods
    return Message(
        "cause.one_period", period=period, date=day, start=f"{period - 1:02}:00", end=f"{period:02}:00"
    )
