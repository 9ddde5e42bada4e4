"""Anexo I, numerals 2 to 4: what the AGC recorded in each cycle, against what it had to work out."""

import datetime
from collections.abc import Iterator
from decimal import Decimal

from coes_pr22.rules import anexo_i
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_15 import NOMINAL_FREQUENCY
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Severity
from coes_pr22.validators.core.settings import Month
from coes_pr22.validators.realtime.clock import to_ms
from coes_pr22.validators.realtime.mismatches import Mismatches
from coes_pr22.validators.realtime.passes import audited_records
from coes_pr22.validators.tables.realtime import Cycle, UrsRequest

_ACE_COLUMNS = ("hz", "intercambio_mw", "intercambio_programado_mw", "ace_mw")


def _cycles(case: Case, log: Log, clause: str) -> list[Cycle]:
    if not case.rows(Cycle):
        log.incomplete(clause, Message("realtime.no_records", table="ciclos_agc"))
    return case.rows(Cycle)


@check(
    "I.2.2",
    area="realtime",
    needs=(*(f"ciclos_agc.{c}" for c in _ACE_COLUMNS), "parametros.kbc_mw_hz|ciclos_agc.kbc_mw_hz"),
)
def area_control_error_is_right(case: Case, log: Log) -> None:
    reference = case.settings.get("frecuencia_referencia_hz", NOMINAL_FREQUENCY)
    found = Mismatches(case)
    for row in _cycles(case, log, "I.2.2"):
        k = case.settings.get("kbc_mw_hz") if row.k is None and row.block.upper() == "SEIN" else row.k
        if row.hz is None or row.measured_flow is None or row.programmed_flow is None or row.ace is None:
            found.lacks("I.2.2", "ace_blank", row)
        elif k is None:
            found.lacks("I.2.2", "ace_without_k", row)
        else:
            ace = anexo_i.area_control_error(row.measured_flow, row.programmed_flow, k, row.hz, reference)
            found.compare("I.2.2", "ace_differs", row, ace, row.ace)
    found.report(log)


def _with_their_urs(
    case: Case, log: Log, found: Mismatches, clause: str
) -> Iterator[tuple[Cycle, list[UrsRequest]]]:
    """The cycles in which every URS of the table has a row."""
    by_cycle: dict[tuple[datetime.datetime, str], list[UrsRequest]] = {}
    present: dict[datetime.datetime, set[str]] = {}
    for row in case.rows(UrsRequest):
        by_cycle.setdefault((row.instant, row.block), []).append(row)
        present.setdefault(row.instant, set()).add(row.urs)
    everyone = set().union(*present.values())
    for cycle in _cycles(case, log, clause):
        rows = by_cycle.pop((cycle.instant, cycle.block), None)
        if rows and present[cycle.instant] == everyone:
            yield cycle, rows
        else:
            found.lacks(clause, "urs_missing", cycle)
    for rows in by_cycle.values():
        found.lacks(clause, "cycle_missing", min(rows, key=lambda row: row.urs))


def _total_request(cycle: Cycle, rows: list[UrsRequest]) -> Decimal | None:
    if cycle.increment is None:
        return None
    power = sum((anexo_i.counted_actual_power(row.state == "ACTIVO", row.power) for row in rows), ZERO)
    return anexo_i.system_requirement(power, cycle.increment)


@check(
    "I.2.12",
    "I.2.13",
    area="realtime",
    needs=("consignas_urs", "ciclos_agc.incremento_mw", "ciclos_agc.requerido_mw"),
)
def total_request_is_right(case: Case, log: Log) -> None:
    found = Mismatches(case)
    for cycle, rows in _with_their_urs(case, log, found, "I.2.12"):
        expected = _total_request(cycle, rows)
        if expected is None or cycle.request is None:
            found.lacks("I.2.12", "total_blank", cycle)
            continue
        idle = sum((row.power for row in rows if row.state != "ACTIVO"), ZERO)
        if abs(expected + idle - cycle.request) <= found.tolerance:
            found.compare("I.2.13", "idle_counted", cycle, expected, cycle.request)
        else:
            found.compare("I.2.12", "total_differs", cycle, expected, cycle.request)
    found.report(log)


@check(
    *("I.3.3", "I.3.4", "I.3.5", "I.3.6", "I.3.7", "I.3.8", "I.3.9"),
    area="realtime",
    needs=("consignas_urs", "ciclos_agc.requerido_mw|ciclos_agc.incremento_mw"),
)
def requests_are_rightly_shared(case: Case, log: Log) -> None:
    log.assume(Message("realtime.every_urs"))
    found = Mismatches(case)
    for cycle, rows in _with_their_urs(case, log, found, "I.3.9"):
        total = _total_request(cycle, rows) if cycle.request is None else cycle.request
        if total is None:
            found.lacks("I.3.4", "total_blank", cycle)
        else:
            _check_shares(total, rows, found)
    found.report(log)


def _check_shares(total: Decimal, rows: list[UrsRequest], found: Mismatches) -> None:
    sustained = sum((anexo_i.counted_sustained_power(r.state == "ACTIVO", r.sustained) for r in rows), ZERO)
    temporary = anexo_i.temporary_power(total, sustained)
    reserve = {r: anexo_i.reserve_for_request(temporary, r.recognised_up, r.recognised_down) for r in rows}
    recognised = sum(reserve.values(), ZERO)
    limited = anexo_i.limited_temporary_power(temporary, recognised)
    active = [row for row in rows if row.state == "ACTIVO"]
    sent = sum((row.request - row.sustained for row in active if row.request is not None), ZERO)
    if abs(sent) > recognised + found.tolerance:
        clause, key = "I.3.7", "limit_exceeded"
    elif abs(sent - limited) <= found.tolerance:
        clause, key = "I.3.8", "share_differs"
    else:
        clause, key = "I.3.9", "request_differs"
    severity: Severity = "breach"
    # I.3.6 adds up every URS but I.3.8 shares among the active ones, so the shares miss the whole.
    if clause != "I.3.7" and any(reserve[row] for row in rows if row.state != "ACTIVO"):
        severity, key = "warning", "idle_reserve"
    for row in active:
        share = anexo_i.temporary_share(reserve[row], recognised, limited) if recognised else ZERO
        if row.request is None:
            found.lacks("I.3.9", "request_blank", row)
        else:
            found.compare(
                clause, key, row, anexo_i.urs_requirement(row.sustained, share), row.request, severity
            )


@check("I.3.1", "I.3.2", area="realtime", needs=("consignas_urs", "agc.potencia_mw|agc.programa_mw"))
def urs_totals_add_up(case: Case, log: Log) -> None:
    totals, found = audited_records(case).totals, Mismatches(case)
    rows = [row for row in case.rows(UrsRequest) if case.month in (None, Month.of(row.instant))]
    for clause, column, signal in (("I.3.1", "agc.potencia_mw", "power"), ("I.3.2", "agc.programa_mw", "po")):
        if not case.has(column):
            log.skip(clause, [column])
            continue
        for row in rows:
            total = totals.get((signal, row.urs, to_ms(row.instant)))
            if total is None:
                found.lacks(clause, "groups_missing", row)
            else:
                found.compare(
                    clause, f"{signal}_differs", row, total, row.power if signal == "power" else row.sustained
                )
    found.report(log)


@check("I.4.3", area="realtime", needs=("ciclos_agc.eca_mw", "ciclos_agc.reserva_disponible_mw"))
def eca_is_shared_by_reserve(case: Case, log: Log) -> None:
    found = Mismatches(case)
    by_instant: dict[datetime.datetime, list[Cycle]] = {}
    for row in _cycles(case, log, "I.4.3"):
        by_instant.setdefault(row.instant, []).append(row)
    for rows in by_instant.values():
        known = [(r, r.eca, r.available) for r in rows if r.eca is not None and r.available is not None]
        if len(known) < len(rows):
            if any(row.eca is not None for row in rows):
                found.lacks("I.4.3", "eca_blank", min(rows, key=lambda row: row.block))
            continue
        eca, reserve = sum((k[1] for k in known), ZERO), sum((k[2] for k in known), ZERO)
        for row, share, available in known:
            expected = anexo_i.block_share_of_eca(available, reserve, eca) if reserve else ZERO
            found.compare("I.4.3", "eca_differs", row, expected, share)
    found.report(log)
