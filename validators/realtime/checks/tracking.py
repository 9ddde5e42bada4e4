"""Anexo III.1 with 13.2: each URS's deficits, against those that COES recorded."""

from decimal import Decimal

from coes_pr22.rules.anexo_iii import deficit_overstated, deficit_understated
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Severity
from coes_pr22.validators.core.needs import Needed
from coes_pr22.validators.core.settings import WHOLE_MARKET
from coes_pr22.validators.realtime.clock import days_of, hour_of, seconds, slot_of
from coes_pr22.validators.realtime.deficit_rows import deficit_rows, tracking_row
from coes_pr22.validators.realtime.deficits import Side, each_tracked_hour, tracked_hours
from coes_pr22.validators.realtime.evidence import DIRECTION_WORDS, daily, of_row
from coes_pr22.validators.realtime.membership import unrecorded_groups
from coes_pr22.validators.realtime.passes import AGC_MONTHS, audited_records
from coes_pr22.validators.realtime.programme import programmes
from coes_pr22.validators.realtime.ranges import is_slight
from coes_pr22.validators.realtime.records import MARGIN_NEEDS
from coes_pr22.validators.realtime.settings import MW_TOLERANCE
from coes_pr22.validators.realtime.utilisation import audited_hours
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.liquidation import Deficit, Reserve
from coes_pr22.validators.tables.qualification import Group
from coes_pr22.validators.tables.realtime import AgcOutage, AgcSample

_NEEDS: tuple[Needed, ...] = (AgcSample, Reserve, *MARGIN_NEEDS)
_CLAUSES = ("13.2.1", "III.1.1", "III.1.2", "III.1.3", "III.1.4", "III.1.5", "III.1.6", "III.1.7")


@check(
    *_CLAUSES,
    area="realtime",
    needs=_NEEDS,
    uses=(Deficit, AgcOutage),
    confirms={"III.1.7": [Deficit]},
    months=AGC_MONTHS,
)
def track_reserve(case: Case, log: Log) -> None:
    log.days_now |= days_of(audited_records(case).span)
    if case.has(Group):
        log.assume(Message("realtime.limits_from_groups"))
    judged = 0
    for up, down in each_tracked_hour(case):
        _report_gap(case, log, up)
        log.result("reserve_tracking", [tracking_row(up, down)])
        log.result("deficits", deficit_rows(up, down))
        for side in (up, down):
            _compare(case, log, side)
        judged += up.is_whole or down.is_whole
    log.result("deficits", ())
    for clause in _CLAUSES:
        if case.has(Deficit):
            log.judged(clause, judged, "periods")
        elif judged:
            log.recomputed(clause)
    _report_unverified(case, log)


def _report_gap(case: Case, log: Log, one: Side) -> None:
    # A hole that α and β share is already reported, unless the AGC was also off in that hour.
    hour = audited_hours(case).get(one.hour)
    is_told = hour and any(hour.assigned) and not hour.off_ms and hour.holes.get(one.urs, 0) >= one.missing_ms
    if not is_slight(one.missing_ms) and not is_told:
        message = Message("realtime.margin_gap", urs=one.urs, seconds=seconds(one.missing_ms))
        log.incomplete("III.1.5", message, **daily(one.hour, one.urs))


def _report_unverified(case: Case, log: Log) -> None:
    """Deficits that COES recorded where there are no records, or no programme, to hold them against."""
    tracked = {(up.urs, up.hour) for up, _ in tracked_hours(case)}
    recorded = {group.urs for group in audited_records(case).groups}
    for row in case.rows(Deficit):
        is_tracked = (row.urs, hour_of((row.date, row.period))) in tracked
        if not is_tracked and case.month in (None, Month.of(row.date)):
            is_anothers = row.urs not in recorded and case.get(WHOLE_MARKET) is False
            message = Message("realtime.deficit_unverified", urs=row.urs)
            severity: Severity = "note" if is_anothers else "incomplete"
            log.add(severity, "III.1.7", message, **of_row(row, row.direction), repeats="subject")


def _verdict(case: Case, one: Side, found: Decimal) -> tuple[Severity, str, str, Decimal] | None:
    """The severity, the clause, the sentence, and the deficit that comes nearest to COES's."""
    tolerance, (least, most, estimate) = case[MW_TOLERANCE], one.range
    if deficit_understated(found, least, tolerance):
        if not case.has(Deficit):
            return "warning", "13.2.1", "realtime.deficit_measured", least
        return "breach", "III.1.7", "realtime.deficit_too_low", least
    if deficit_overstated(found, most, tolerance):
        if deficit_overstated(found, one.most_with_the_agc_off, tolerance):
            return "breach", "III.1.7", "realtime.deficit_too_high", most
        if deficit_overstated(found, one.most_whatever_the_blank_states, tolerance):
            return "warning", "13.1", "realtime.deficit_charged_while_off", most
        return "incomplete", "13.2.2", "realtime.deficit_perhaps_response", most
    fails = any(stretch.response_fails for stretch in one.stretches)
    if fails and deficit_understated(found, modelled := one.least_under_the_model, tolerance):
        return "warning", "13.2.2", "realtime.deficit_response_not_charged", modelled
    if not one.is_whole:
        return None
    if estimate is None:
        is_open = deficit_overstated(most, least, tolerance)
        return ("incomplete", "III.1.2", "realtime.deficit_unsteady", least) if is_open else None
    is_near = not any(errs(found, estimate, tolerance) for errs in (deficit_understated, deficit_overstated))
    if not is_near and not is_slight(one.unsure_ms):
        return "incomplete", "III.1.7", "realtime.deficit_undecided", estimate
    return ("note", "13.2.1", "realtime.deficit_confirmed", estimate if is_near else found) if found else None


def _compare(case: Case, log: Log, one: Side) -> None:
    found = one.charged()
    if not (found or one.programme.highest) or not (verdict := _verdict(case, one, found)):
        return
    severity, clause, key, expected = verdict
    remarks = [Message(key, found=rounded(found, 4))]
    if one.missing_ms or one.off_ms:
        remarks.append(Message("realtime.deficit_in_part", seconds=seconds(one.missing_ms + one.off_ms)))
    day, period = slot_of(one.hour)
    details: Details = {"subject": one.urs, "date": day, "period": period, "direction": DIRECTIONS[one.side]}
    details |= {"row": one.place["row"], "expected": rounded(expected, 4), "remarks": remarks}
    details["found"] = rounded(found, 4) if case.has(Deficit) else None
    if severity == "breach" and found < expected and (doubt := unrecorded_groups(case, one.urs)):
        severity = "incomplete"
        remarks.append(doubt)
    if severity == "breach" and (one.urs, one.hour // 24) not in _programmed_days(case):
        details["market_shown"] = False
    least, most = rounded(one.range.least, 4), rounded(one.range.most, 4)
    mw = least if least == most else Message("realtime.between", least=least, most=most)
    direction = Message(DIRECTION_WORDS[DIRECTIONS[one.side]])
    message = Message("realtime.deficit", urs=one.urs, direction=direction, date=day, period=period, mw=mw)
    log.add(severity, clause, message, **details)


@once_for_all_readings
def _programmed_days(case: Case) -> set[tuple[str, int]]:
    return {(urs, hour // 24) for urs, hour in programmes(case)}
