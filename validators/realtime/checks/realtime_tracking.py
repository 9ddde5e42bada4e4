"""Anexo III with 13.2: each URS's deficits and response, against the deficits that COES recorded."""

from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules import anexo_iii
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Severity, Value
from coes_pr22.validators.core.lookups.reserve import shortfall_by_period
from coes_pr22.validators.realtime.clock import HOUR, hour_of, overlap, seconds, slot_of
from coes_pr22.validators.realtime.passes import audited_records
from coes_pr22.validators.realtime.programme import programmed_levels
from coes_pr22.validators.realtime.recorded_hours import Roster, by_urs_and_day, report_holes
from coes_pr22.validators.realtime.records import (
    MARGIN_NEEDS,
    RESPONSE_NEEDS,
    Margin,
    UrsHour,
    outages,
)
from coes_pr22.validators.realtime.utilisation import audited_hours
from coes_pr22.validators.tables.liquidation import Deficit

_NOTHING = Margin(ZERO, ZERO, ZERO, ZERO)
_UNKNOWN = UrsHour(0, (_NOTHING, _NOTHING), 0)
_NEEDS = ("agc", "reserva", *MARGIN_NEEDS)


class Tracked(NamedTuple):
    urs: str
    hour: int
    programmed: list[Decimal | None]
    measured: UrsHour
    off_ms: int
    published: list[list[Deficit]]
    """Up and down."""


@once_per_case
def _tracked(case: Case) -> list[Tracked]:
    """The hours with programmed reserve or a recorded deficit, of the URS that the records include."""
    records, levels, off = audited_records(case), programmed_levels(case), outages(case)
    roster = Roster(records)
    days = {hour // 24 for _, hour in levels}
    published: dict[tuple[str, int], list[list[Deficit]]] = {}
    for row in case.rows(Deficit):
        if (hour := hour_of((row.date, row.period))) // 24 in days:
            published.setdefault((row.urs, hour), [[], []])[row.direction == "bajar"].append(row)
    return [
        Tracked(
            urs,
            hour,
            levels.get((urs, hour), [ZERO, ZERO]),
            _UNKNOWN if roster.lacks_a_group(urs, hour) else records.margins.get((urs, hour), _UNKNOWN),
            overlap(off, hour * HOUR, (hour + 1) * HOUR),
            published.get((urs, hour), [[], []]),
        )
        for urs, hour in sorted({key for key, mw in levels.items() if mw != [ZERO, ZERO]} | published.keys())
        if records.covers(hour) and urs in roster.groups
    ]


@check(
    *("13.2.1", "III.1.1", "III.1.2", "III.1.3", "III.1.4", "III.1.5", "III.1.6", "III.1.7"),
    area="realtime",
    needs=_NEEDS,
    uses=("deficit", "agc_apagado"),
)
def track_reserve(case: Case, log: Log) -> None:
    tracked, hours = _tracked(case), audited_hours(case)
    if case.has("grupos"):
        log.assume(Message("realtime.limits_from_groups"))
    holes = {}
    for one in tracked:
        lacking = HOUR - one.measured.known_ms - one.off_ms
        # A hole that α and β share is already reported, unless the AGC was also off in that hour.
        hour = hours.get(one.hour)
        told = hour and any(hour.assigned) and not hour.off_ms and hour.holes.get(one.urs, 0) >= lacking
        if lacking > 0 and not told:
            holes[one.urs, one.hour] = lacking
        log.result("reserve_tracking", [_row(one)])
        for side in (0, 1):
            _compare(case, log, one, side)
    report_holes(log, "III.1.5", "realtime.margin_gap", holes)
    for urs, day, run, periods in by_urs_and_day((t.urs, t.hour) for t in tracked if None in t.programmed):
        message = Message("realtime.unsteady", urs=urs, date=day, periods=periods)
        log.warning("III.1.2", message, subject=urs, date=day, period=slot_of(run[0])[1])
    log.result("deficits", (row for one in tracked if (row := _deficit_row(one))))


def _deficits(one: Tracked) -> list[Decimal | None]:
    """DRS and DRB, where every cycle with the AGC on is known."""
    whole = one.measured.known_ms and one.measured.known_ms + one.off_ms >= HOUR
    return [
        margin.deficit if whole and programmed is not None else None
        for margin, programmed in zip(one.measured.margins, one.programmed, strict=True)
    ]


def _shown(mw: Decimal | None) -> Decimal | None:
    return None if mw is None else rounded(mw, 4)


def _row(one: Tracked) -> dict[str, Value]:
    day, period = slot_of(one.hour)
    row: dict[str, Value] = {"date": day, "period": period, "urs": one.urs}
    is_whole = one.measured.known_ms == HOUR
    sides = zip(("up", "down"), one.programmed, one.measured.margins, _deficits(one), strict=True)
    for side, programmed, margin, deficit in sides:
        row[f"programmed_{side}_mw"] = _shown(programmed)
        row[f"in_control_{side}_mw"] = _shown(margin.in_control if is_whole else None)
        row[f"recognised_{side}_mw"] = _shown(
            margin.recognised if is_whole and programmed is not None else None
        )
        row[f"deficit_{side}_mw"] = _shown(deficit)
    return row | {"seconds": seconds(one.measured.known_ms)}


def _deficit_row(one: Tracked) -> dict[str, Value] | None:
    drs, drb = _deficits(one)
    if not drs and not drb:
        return None
    day, period = slot_of(one.hour)
    total = None if drs is None or drb is None else anexo_iii.total_reserve_deficit(drs, drb)
    return {
        "date": day,
        "period": period,
        "urs": one.urs,
        "DRS": _shown(drs),
        "DRB": _shown(drb),
        "total_mw": _shown(total),
    }


def _compare(case: Case, log: Log, one: Tracked, side: int) -> None:
    programmed, margin, rows = one.programmed[side], one.measured.margins[side], one.published[side]
    if programmed is None:
        return
    day, period = slot = slot_of(one.hour)
    found = shortfall_by_period(rows)[slot][side] if rows else ZERO
    tolerance = case.settings["tolerancia_agc_mw"]
    # Unknown time may have held anything from no deficit to the whole programme.
    unknown = HOUR - one.measured.known_ms
    most = margin.deficit + programmed * unknown / HOUR
    severity: Severity
    if found < margin.margin_deficit - tolerance:
        severity, clause, key = (
            ("breach", "III.1.7", "too_low") if case.has("deficit") else ("warning", "13.2.1", "measured")
        )
    elif found < margin.deficit - tolerance:
        severity, clause, key = "warning", "13.2.2", "response_not_charged"
    elif found > most + tolerance:
        could_be_response = (
            found <= programmed + tolerance and one.measured.not_inactive_ms < one.measured.known_ms
        )
        severity, clause, key = (
            ("warning", "13.2.2", "perhaps_response")
            if could_be_response
            else ("breach", "III.1.7", "too_high")
        )
    elif found > margin.deficit + programmed * (unknown - one.off_ms) / HOUR + tolerance:
        severity, clause, key = "warning", "13.1", "charged_while_off"
    elif found and not unknown:
        severity, clause, key = "note", "13.2.1", "confirmed"
    else:
        return
    expected, direction = rounded(margin.deficit, 4), DIRECTIONS[side]
    details: Details = {"subject": one.urs, "date": day, "period": period, "direction": direction}
    details |= {"expected": expected, "found": rounded(found, 4) if case.has("deficit") else None}
    details |= {"row": min(rows, key=lambda row: (row.origin.name, row.line), default=None)}
    remarks = [Message(f"realtime.deficit_{key}", found=rounded(found, 4))]
    if unknown:
        remarks.append(Message("realtime.deficit_in_part", seconds=seconds(unknown)))
    message = Message(
        "realtime.deficit",
        urs=one.urs,
        direction=Message(f"sizing.{direction}"),
        date=day,
        period=period,
        mw=expected,
    )
    details["remarks"] = remarks
    log.add(severity, clause, message, **details)


@check(
    *("13.2.2", "III.2.3", "III.2.4", "III.2.5", "III.2.7", "III.2.8"),
    area="realtime",
    needs=(*_NEEDS, *RESPONSE_NEEDS),
    uses=("agc_apagado",),
)
def track_response(case: Case, log: Log) -> None:
    log.assume(Message("realtime.response_model", seconds=case.settings["constante_respuesta_s"]))
    recorded = audited_records(case).responses
    tracked = {(one.urs, one.hour): one for one in _tracked(case) if one.measured.known_ms}
    responses = {key: recorded[key] for key in tracked}
    for (urs, hour), response in responses.items():
        day, period = slot_of(hour)
        if response.failing_ms or response.inactive_ms:
            row: dict[str, Value] = {"date": day, "period": period, "urs": urs}
            row["unacceptable_seconds"] = seconds(response.failing_ms)
            row["inactive_seconds"] = seconds(response.inactive_ms)
            log.result("response_tracking", [row | {"highest_error_mw": _shown(response.highest_error)}])
    for urs, day, run, periods in by_urs_and_day(key for key, r in responses.items() if r.unsuspended_ms):
        active = seconds(sum(responses[urs, hour].unsuspended_ms for hour in run))
        message = Message("realtime.unsuspended", urs=urs, date=day, periods=periods, seconds=active)
        log.warning("III.2.8", message, subject=urs, date=day, period=slot_of(run[0])[1])
    holes = {key: tracked[key].measured.known_ms - response.known_ms for key, response in responses.items()}
    report_holes(log, "III.2.7", "realtime.response_gap", {key: ms for key, ms in holes.items() if ms > 0})
