"""Anexo I, numerals 2 to 4: what the AGC recorded in each cycle, against what it had to work out."""

from collections.abc import Mapping
from decimal import Decimal

from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Severity
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.realtime.clock import HOUR, days_of, slot_of, to_instant
from coes_pr22.validators.realtime.evidence import Place, has_records, report_survey
from coes_pr22.validators.realtime.membership import unrecorded_groups
from coes_pr22.validators.realtime.passes import AGC_MONTHS, CYCLE_MONTHS, audited_records, cycle_records
from coes_pr22.validators.realtime.records import Comparisons
from coes_pr22.validators.realtime.settings import K_FACTOR
from coes_pr22.validators.tables.realtime import AgcSample, Cycle, UrsRequest

Kinds = Mapping[str, tuple[Severity, str]]
"""The severity and the clause of each kind of mismatch."""


def _lacking(clause: str, *kinds: str) -> Kinds:
    return dict.fromkeys(kinds, ("incomplete", clause))


_ACE: Kinds = {
    "ace_differs": ("breach", "I.2.2"),
    **_lacking("I.2.2", "ace_blank", "ace_without_k", "ace_foreign"),
}
_TOTAL: Kinds = {
    "total_differs": ("breach", "I.2.12"),
    "idle_counted": ("breach", "I.2.13"),
    **_lacking("I.2.12", "total_blank", "urs_missing", "cycle_missing"),
}
_SHARES: Kinds = {
    "limit_exceeded": ("breach", "I.3.7"),
    "share_differs": ("breach", "I.3.8"),
    "request_differs": ("breach", "I.3.9"),
    "idle_reserve": ("warning", "I.3.8"),
    **_lacking("I.3.4", "no_total"),
    **_lacking("I.3.9", "request_blank", "urs_missing", "cycle_missing"),
}
_POWER: Kinds = {"power_differs": ("breach", "I.3.1"), **_lacking("I.3.1", "power_missing")}
_PO: Kinds = {"po_differs": ("breach", "I.3.2"), **_lacking("I.3.2", "po_missing")}
_ECA: Kinds = {"eca_differs": ("breach", "I.4.3"), **_lacking("I.4.3", "eca_blank")}
_KEYS = keys("cycles.{}", {*_ACE, *_TOTAL, *_SHARES, *_POWER, *_PO, *_ECA})
_OF_SHARES = ("I.3.3", "I.3.4", "I.3.5", "I.3.6", "I.3.7", "I.3.8", "I.3.9")
_INCREMENT, _REQUEST = column(Cycle, "increment"), column(Cycle, "request")


def _report(case: Case, log: Log, found: Comparisons, kinds: Kinds) -> None:
    for one in found.mismatches:
        if one.kind not in kinds:
            continue
        severity, clause = kinds[one.kind]
        expected = None if one.expected is None else rounded(Decimal(repr(one.expected)), 3)
        stated = None if one.found is None else Decimal(f"{one.found:.12g}")
        remarks = [Message("cycles.affected", count=one.cycles)]
        day, period = slot_of(one.t // HOUR)
        details: Details = {
            "subject": one.subject,
            "date": day,
            "period": period,
            "row": Place(one.origin, one.line),
        }
        details |= {"expected": expected, "found": stated, "remarks": remarks}
        if kinds in (_TOTAL, _SHARES):
            details["market_shown"] = one.market_shown
        elif kinds in (_POWER, _PO) and (doubt := unrecorded_groups(case, one.subject)):
            severity = "incomplete"
            remarks.append(doubt)
        instant = to_instant(one.t)
        message = Message(
            _KEYS[one.kind], subject=one.subject, instant=instant, expected=expected, found=stated
        )
        log.add(severity, clause, message, **details)


def _report_cycles(case: Case, log: Log, comparison: str, kinds: Kinds, *clauses: str) -> None:
    found = cycle_records(case)
    if has_records(case, log, clauses[0], "ciclos_agc", found.cycles):
        for clause in clauses:
            log.judged(clause, found.judged.get(comparison, 0), "cycles")
        _report(case, log, found, kinds)


@check(
    *("I.2.2", "I.2.3", "6.3.3"),
    area="realtime",
    needs=(
        *(column(Cycle, signal) for signal in ("hz", "measured_flow", "programmed_flow", "ace")),
        either(K_FACTOR, column(Cycle, "k")),
    ),
    confirms={"I.2.2": [column(Cycle, "ace")]},
    months=CYCLE_MONTHS,
)
def area_control_error_is_right(case: Case, log: Log) -> None:
    report_survey(log, "I.2.2", "ciclos_agc", cycle_records(case).cycles)
    log.assume(Message("cycles.rounded_frequency"))
    _report_cycles(case, log, "ace", _ACE, "I.2.2", "I.2.3", "6.3.3")


@check(
    "I.2.12",
    "I.2.13",
    area="realtime",
    needs=(UrsRequest, _INCREMENT, _REQUEST),
    confirms={"I.2.12": [_REQUEST]},
    months=CYCLE_MONTHS,
)
def total_request_is_right(case: Case, log: Log) -> None:
    _report_cycles(case, log, "total", _TOTAL, "I.2.12", "I.2.13")


@check(
    *_OF_SHARES,
    area="realtime",
    needs=(UrsRequest, either(_REQUEST, _INCREMENT)),
    confirms={"I.3.9": [UrsRequest]},
    months=CYCLE_MONTHS,
)
def requests_are_rightly_shared(case: Case, log: Log) -> None:
    report_survey(log, "I.3.9", "consignas_urs", cycle_records(case).requests)
    _report_cycles(case, log, "shares", _SHARES, *reversed(_OF_SHARES))


@check(
    "I.3.1",
    "I.3.2",
    area="realtime",
    needs=(UrsRequest, either(column(AgcSample, "power"), column(AgcSample, "po"))),
    months=AGC_MONTHS,
)
def urs_totals_add_up(case: Case, log: Log) -> None:
    records = audited_records(case)
    log.days_now |= days_of(records.span)
    for clause, signal, kinds in (("I.3.1", "power", _POWER), ("I.3.2", "po", _PO)):
        if missing := case.missing(column(AgcSample, signal)):
            log.skip(clause, missing)
        else:
            log.judged(clause, records.totals.judged.get(signal, 0), "cycles")
            _report(case, log, records.totals, kinds)


@check(
    "I.4.3",
    area="realtime",
    needs=(column(Cycle, "eca"), column(Cycle, "available")),
    confirms={"I.4.3": [column(Cycle, "eca")]},
    months=CYCLE_MONTHS,
)
def eca_is_shared_by_reserve(case: Case, log: Log) -> None:
    _report_cycles(case, log, "eca", _ECA, "I.4.3")
