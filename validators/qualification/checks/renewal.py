"""8.2.3: when a qualification must be renewed, and whether it held on the day of each offer."""

import datetime

from coes_pr22.rules.numeral_08 import last_valid_day, qualification_is_valid
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Severity, located
from coes_pr22.validators.deadlines.dates import DATED_RECORDS, as_of
from coes_pr22.validators.qualification.groups import report_unstated
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.deadlines import Procedure
from coes_pr22.validators.tables.offers import Offer
from coes_pr22.validators.tables.qualification import ControlChange


@check("8.2.3.c", area="qualification", of_operation=False, needs=("urs.fecha_prueba",), uses=("ofertas",))
def age_of_tests(case: Case, log: Log) -> None:
    rows = sorted(case.rows(Urs), key=lambda row: row.urs)
    today = as_of(case, log) if any(row.test_date for row in rows) else None
    if today is None:
        log.skip("8.2.3.c", ["urs.fecha_prueba"])
        return
    offers: dict[str, dict[datetime.date, Offer]] = {}
    for offer in sorted(case.rows(Offer), key=lambda o: (o.period, o.direction, o.programme, o.covered)):
        if offer.mw:
            offers.setdefault(offer.urs, {}).setdefault(offer.date, offer)
    if "fecha_corte" not in case.settings and _only_tests_are_dated(case):
        log.warning("8.2.3.c", Message("qualification.only_test_dates", as_of=today))
    for row in rows:
        if row.test_date:
            has_breach = _check_offers(row.test_date, offers.get(row.urs, {}), log)
            status = _check_age(row, row.test_date, today, case, log, is_reported=has_breach)
        elif row.urs in offers:
            report_unstated(case, log, "8.2.3.c", row.urs, row, "test_date")
        else:
            log.note("8.2.3.c", Message("qualification.never_tested", urs=row.urs), **located(row))
        expiry = row.test_date and last_valid_day(row.test_date)
        dates = {"tested": row.test_date, "valid_through": expiry, "as_of": today}
        log.result("renewals", [{"urs": row.urs, **dates, "status": status if expiry else "unknown"}])


def _only_tests_are_dated(case: Case) -> bool:
    """The latest tests then set the as-of date, and are found valid however old they are."""
    return not any(case.has(name) for name in DATED_RECORDS if name != "urs")


def _check_offers(tested: datetime.date, offers: dict[datetime.date, Offer], log: Log) -> bool:
    """One finding for each day of operation after the expiry. Says whether there was any."""
    expiry = last_valid_day(tested)
    late = [offer for day, offer in offers.items() if not qualification_is_valid(tested, day)]
    for offer in late:
        message = Message("qualification.offer_after_expiry", urs=offer.urs, date=offer.date, expiry=expiry)
        details: Details = {"expected": expiry, "found": offer.date}
        log.breach("8.2.3.c", message, **(located(offer) | details))
    if offers and (first := offers[min(offers)]).date < tested:
        message = Message("qualification.offer_before_tests", urs=first.urs, date=first.date, tested=tested)
        log.warning("8.2.3.c", message, **located(first))
    return bool(late)


def _check_age(
    row: Urs, tested: datetime.date, today: datetime.date, case: Case, log: Log, *, is_reported: bool
) -> str:
    expiry = last_valid_day(tested)
    left = (expiry - today).days
    details: Details = {"subject": row.urs, "row": row, "date": today, "expected": expiry, "found": today}
    if not qualification_is_valid(tested, today):
        if not is_reported:
            message = Message("qualification.expired", urs=row.urs, expiry=expiry, as_of=today)
            log.add("breach" if "fecha_corte" in case.settings else "warning", "8.2.3.c", message, **details)
        return "expired"
    if left > case.settings["aviso_renovacion_dias"]:
        return "valid"
    message = Message("qualification.expiring", urs=row.urs, expiry=expiry, as_of=today, days=left)
    log.warning("8.2.3.c", message, **details)
    return "expiring"


@check(
    "8.2.3.a",
    area="qualification",
    of_operation=False,
    needs=("cambios_control", "urs.fecha_prueba"),
    uses=("tramites",),
)
def changes_of_control(case: Case, log: Log) -> None:
    listed = {row.urs: row for row in case.rows(Urs)}
    for name in sorted(
        {change.urs for change in case.rows(ControlChange) if not listed[change.urs].test_date}
    ):
        report_unstated(case, log, "8.2.3.a", name, listed[name], "test_date")
    for change in case.rows(ControlChange):
        tested = listed[change.urs].test_date
        if tested and change.date >= tested:
            key = _state_of_renewal(change, tested, case)
            what = f" ({change.what})" if change.what else ""
            names = {"urs": change.urs, "date": change.date, "what": what, "tested": tested}
            severity: Severity = "breach" if key == "changed" else "warning"
            details = located(change) | {"expected": change.date, "found": tested}
            log.add(severity, "8.2.3.a", Message(f"qualification.{key}", **names), **details)


def _state_of_renewal(change: ControlChange, tested: datetime.date, case: Case) -> str:
    if change.date == tested:
        return "changed_on_test_day"
    if change.date > case.settings.get("fecha_corte", datetime.date.max):
        return "change_ahead"
    has_applied = any(
        row.urs == change.urs and row.application >= change.date for row in case.rows(Procedure)
    )
    return "renewal_requested" if has_applied else "changed"
