"""Whether a qualification still holds (8.2.3.c), and whether it held on the day of each offer."""

import datetime

from coes_pr22.rules.numeral_08 import last_valid_day, qualification_is_valid
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, located
from coes_pr22.validators.core.lookups.market_data import rows_of_month
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.core.settings import AS_OF
from coes_pr22.validators.deadlines.dates import DATED_RECORDS, as_of
from coes_pr22.validators.qualification.reporting import report_unstated
from coes_pr22.validators.qualification.settings import RENEWAL_WARNING_DAYS
from coes_pr22.validators.qualification.standing import STANDING_TABLES, Standing, own_standing, standing_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.deadlines import Procedure
from coes_pr22.validators.tables.offers import Offer

_TESTED, _FIRST_DAY = column(Urs, "test_date"), column(Urs, "first_offer_day")


@check(
    "8.2.3.c", "VII.1.1", area="qualification", of_operation=False, needs=(_TESTED,), uses=(Offer, Procedure)
)
def age_of_tests(case: Case, log: Log) -> None:
    rows = sorted(case.rows(Urs), key=lambda row: row.urs)
    today = as_of(case, log) if any(row.test_date for row in rows) else None
    if today is None:
        log.skip("8.2.3.c", [_TESTED])
        log.skip("VII.1.1", [_TESTED])
        return
    if not case.has(AS_OF) and not any(case.has(table) for table in DATED_RECORDS if table is not Urs):
        # The latest tests then set the as-of date, and are found valid however old they are.
        log.warning("8.2.3.c", Message("qualification.only_test_dates", as_of=today))
    offered = {(standing.urs, standing.why) for _, standing in _offered_days(case)}
    for row in rows:
        expiry, status = None, "unknown"
        if row.test_date:
            with judging(today):
                is_told = (row.urs, "lapsed") in offered
                expiry, status = _check_age(row, row.test_date, today, case, log, is_told=is_told)
        elif (row.urs, "no_tests") in offered:
            report_unstated(case, log, "8.2.3.c", row.urs, row, "test_date")
        else:
            log.note("8.2.3.c", Message("qualification.never_tested", urs=row.urs), **located(row))
        dates = {"tested": row.test_date, "valid_through": expiry, "as_of": today}
        log.result("renewals", [{"urs": row.urs, **dates, "status": status}])


def _check_age(
    row: Urs, tested: datetime.date, today: datetime.date, case: Case, log: Log, *, is_told: bool
) -> tuple[datetime.date, str]:
    """The last day on which the tests hold, and their status."""
    standing, expiry = own_standing(case, row.urs, today), last_valid_day(tested)
    if standing.why == "tested" and standing.date:  # A renewal may be in `tramites` alone.
        expiry = max(expiry, standing.date)
    details: Details = {"subject": row.urs, "row": row, "date": today, "expected": expiry, "found": today}
    log.judged("8.2.3.c", 1, "subjects")
    log.judged("VII.1.1", 1, "subjects")
    if standing.why != "tested" and not qualification_is_valid(tested, today):
        if not is_told:
            message = Message("qualification.expired", urs=row.urs, expiry=expiry, as_of=today)
            details["remarks"] = [standing.reason] if standing.answer == "not_shown" else []
            is_proved = case.has(AS_OF) and standing.answer == "no"
            log.add("breach" if is_proved else "warning", "8.2.3.c", message, **details)
        return expiry, "expired"
    left = (expiry - today).days
    if left > case[RENEWAL_WARNING_DAYS]:
        return expiry, "valid"
    message = Message("qualification.expiring", urs=row.urs, expiry=expiry, as_of=today, days=left)
    log.warning("8.2.3.c", message, **details)
    return expiry, "expiring"


@once_for_all_readings
def _offered_days(case: Case) -> list[tuple[Offer, Standing]]:
    """The first offer of each URS and day, for each answer that its periods get."""
    offers = sorted(
        (offer for offer in rows_of_month(case, Offer) if offer.mw),
        key=lambda o: (o.urs, o.date, o.period, o.direction, o.programme, o.covered),
    )
    first: dict[tuple[datetime.date, Standing], Offer] = {}
    for (urs, day, period), (offer, *_) in grouped(offers, lambda o: (o.urs, o.date, o.period)).items():
        first.setdefault((day, standing_of(case, urs, day, period)), offer)
    return [(offer, standing) for (_, standing), offer in first.items()]


@check(
    *("8.2.3.c", "8.2.6", "VII.1.1", "VII.1.2"),
    area="qualification",
    needs=(Offer, either(_TESTED, _FIRST_DAY, Procedure)),
    uses=STANDING_TABLES,
    optional=True,
)
def offers_of_qualified_urs(case: Case, log: Log) -> None:
    dated = {
        "8.2.6": {row.urs for row in case.rows(Urs) if row.first_offer_day},
        "VII.1.2": {row.urs for row in case.rows(Procedure) if row.outcome},
    }
    for offer, standing in _offered_days(case):
        judged = {clause for clause, names in dated.items() if offer.urs in names}
        for clause in judged if standing.answer == "not_shown" else {*judged, standing.clause}:
            log.judged(clause, 1, "days")
        _report_offer(offer, standing, log)


def _report_offer(offer: Offer, standing: Standing, log: Log) -> None:
    details, names = located(offer), {"urs": offer.urs, "date": offer.date}
    if standing.why == "lapsed":
        message = Message("qualification.offer_after_expiry", expiry=standing.date, **names)
        log.breach(standing.clause, message, **(details | {"expected": standing.date, "found": offer.date}))
    elif standing.answer == "no":
        details |= {"remarks": [standing.reason], "repeats": "subject"}
        log.breach(standing.clause, Message("qualification.offer_unqualified", **names), **details)
    elif standing.why == "tested_later":
        message = Message("qualification.offer_before_tests", tested=standing.date, **names)
        log.warning(standing.clause, message, **(details | {"repeats": "subject"}))
    elif standing.answer == "not_shown" and standing.why != "no_tests":
        details |= {"remarks": [standing.reason], "repeats": "subject"}
        log.warning(standing.clause, Message("qualification.offer_not_shown", **names), **details)
