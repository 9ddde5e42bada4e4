"""Res. 303-2015: the seasons of a call for base provision, and the growth of its requirement."""

import datetime
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.related import res_303_2015 as rules
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.core.printed import agrees_as_printed
from coes_pr22.validators.core.settings import setting
from coes_pr22.validators.tables.related import Stage

_FROM, _THROUGH, _YEAR = (column(Stage, field) for field in ("first_day", "last_day", "year"))
_SEASONS, _REQUIREMENT = "R303-2015:4.2.1", "R303-2015:4.2.3"
_RESERVE = setting("provision_reserva_mw", Decimal)
_SHARE = setting("provision_porcentaje", Decimal)
_GROWTH = setting("provision_crecimiento", Decimal)
_LATER_GROWTH = setting("provision_crecimiento_tercer_anio", Decimal)


class _Span(NamedTuple):
    first: datetime.date
    last: datetime.date
    row: Stage


def _spans(case: Case) -> list[_Span]:
    spans = [
        _Span(row.first_day, row.last_day, row) for row in case.rows(Stage) if row.first_day and row.last_day
    ]
    return sorted(spans, key=lambda span: (span.first, span.row.stage))


@check(_SEASONS, area="provision", needs=(_FROM, _THROUGH))
def stages_follow_the_seasons(case: Case, log: Log) -> None:
    spans = _spans(case)
    if not spans:
        log.skip(_SEASONS, [_FROM])
        return
    log.assume(Message("provision.draft"))
    for row in case.rows(Stage):
        if not row.first_day:
            log.incomplete(_SEASONS, Message("provision.blank", stage=row.stage, column="desde"), row=row)
    for span in spans:
        ends = {"is_first": span is spans[0], "is_last": span is spans[-1]}
        starts_well, ends_well = rules.stage_fits_its_season(span.first, span.last, **ends)
        if not (starts_well and ends_well):
            start, end = rules.season_around(span.first)
            message = Message("provision.off_season", stage=span.row.stage, start=start, end=end)
            expected, found = (end, span.last) if starts_well else (start, span.first)
            log.breach(_SEASONS, message, row=span.row, date=span.first, expected=expected, found=found)
    log.judged(_SEASONS, len(spans), "rows")
    for before, span in pairwise(spans):
        names = {"before": before.row.stage, "stage": span.row.stage}
        succession = rules.succession_of_stages(before.last, span.first)
        if succession == "overlap":
            log.breach(_SEASONS, Message("provision.overlap", **names), row=span.row, date=span.first)
        elif succession == "gap":
            log.incomplete(_SEASONS, Message("provision.gap", **names), row=span.row, date=span.first)
    # Only a warning: the draft's own form lists seven stages that span three years and four months.
    if (end := rules.end_of_term(spans[0].first)) != spans[-1].last:
        message = Message("provision.term", years=rules.TERM_YEARS, end=end, last=spans[-1].last)
        log.warning(_SEASONS, message, row=spans[-1].row, expected=end, found=spans[-1].last)


@check(_REQUIREMENT, area="provision", needs=(either(_YEAR, _FROM),))
def required_band(case: Case, log: Log) -> None:
    log.assume(Message("provision.draft"))
    if missing := case.missing(_YEAR, _RESERVE, _SHARE, _GROWTH):
        log.skip(_REQUIREMENT, missing)
    faulty = set() if missing else {row.stage for row in case.rows(Stage) if _breaks_growth(row, case, log)}
    years: dict[int, Stage] = {}
    for first_day, _, row in _spans(case):
        other = years.setdefault(rules.hydrological_year(first_day), row)
        if missing and other is not row:
            log.judged(_REQUIREMENT, 1, "figures")
        if other.mw != row.mw and not faulty & {row.stage, other.stage}:
            message = Message(
                "provision.unequal", stage=row.stage, mw=row.mw, other=other.stage, band=other.mw
            )
            log.breach(_REQUIREMENT, message, row=row, expected=other.mw, found=row.mw)


def _breaks_growth(row: Stage, case: Case, log: Log) -> bool:
    if row.year is None:
        log.incomplete(_REQUIREMENT, Message("provision.blank", stage=row.stage, column="anio"), row=row)
        return False
    log.judged(_REQUIREMENT, 1, "figures")
    share, growth, later = case[_SHARE], case[_GROWTH], case.get(_LATER_GROWTH)
    band: Decimal = rules.first_year_requirement(case[_RESERVE], share / 100)
    for rate in (growth, growth if later is None else later)[: row.year - 1]:
        band = rules.next_year_requirement(band, rate / 100)
    if agrees_as_printed(row.mw, band, least_decimals=0):
        return False
    message = Message("provision.growth", stage=row.stage, mw=row.mw, year=row.year, band=rounded(band, 2))
    details: Details = {"row": row, "expected": rounded(band, 2), "found": row.mw}
    if 0 < share <= 1:
        log.incomplete(_REQUIREMENT, message, **details).doubt = Message("provision.fraction")
    else:
        log.breach(_REQUIREMENT, message, **details)
    return True
