"""11.2: when the adjustment market's price limit is published."""

import datetime

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.numeral_11_sharing import mean_of
from coes_pr22.rules.working_days import is_past_due
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.adjustment.programmed import (
    is_called,
    programmed_hours,
    requirements_of,
    reserve_by_side,
)
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.lookups.market_data import ONCE, compared, lacking_others, rows_of_month
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.core.settings import WHOLE_MARKET
from coes_pr22.validators.offers.offer_book import offer_book_of
from coes_pr22.validators.tables.common import Limits, Requirement
from coes_pr22.validators.tables.liquidation import Reserve
from coes_pr22.validators.tables.offers import Offer

_PUBLISHED = column(Limits, "adjustment_published")


@check("11.2", area="limits", needs=(_PUBLISHED,), uses=(Offer, Reserve, Requirement))
def adjustment_limit_is_published_next_day(case: Case, log: Log) -> None:
    for row in each_on_its_day(rows_of_month(case, Limits)):
        if row.adjustment_published:
            log.judged("11.2", 1, "days")
            _check_day(case, row, row.adjustment_published, log)
        elif row.adjustment_limit is not None:
            message = Message("price_limits.no_publication_date", column=_PUBLISHED.key)
            log.incomplete("11.2", message, **located(row) | ONCE)


def _check_day(case: Case, row: Limits, published: datetime.date, log: Log) -> None:
    due = rules.limit_publication_day(row.date)
    details = compared(row, due, published) | ONCE
    if is_past_due(published, due):
        log.breach("11.2", Message("price_limits.published_late", expected=due, found=published), **details)
    elif published != due:
        message = Message("price_limits.published_early", expected=due, found=published)
        dear_offers = _has_dear_offers(case, row)
        if not rules.programming_has_begun(published, row.date):
            log.breach("11.2", message, **details)
        elif dear_offers is False and case.get(WHOLE_MARKET):
            log.breach("11.2", message, **details | {"market_shown": False})
        elif not rules.may_publish_limit_early(_is_minimum_unmet(case, row.date), bool(dear_offers)):
            details["remarks"] = [Message("price_limits.early_unproved")]
            log.add(lacking_others(case), "11.2", message, **details)


def _has_dear_offers(case: Case, row: Limits) -> bool | None:
    """`None` if the day's offers or its limit are not given."""
    book, limit = offer_book_of(case), row.adjustment_limit
    if limit is None or row.date not in book.days:
        return None
    prices = [
        rules.truncated_offer_price(o.price)
        for (day, _), rows in book.rows.items()
        if day == row.date
        for o in rows
    ]
    prices += [award.price for award in book.awards.values() if award.date == row.date]
    return not all(rules.offer_is_within_limit(price, limit) for price in prices)


def _is_minimum_unmet(case: Case, day: datetime.date) -> bool:
    """As the last programme shows it; an earlier stage leaves no trace in `reserva`."""
    for side, rows in reserve_by_side(case).items():
        if side[0] == day:
            need = requirements_of(case).get(side)
            market = mean_of(programmed_hours(row for row in rows if row.market == "mercado"))
            if need and rules.may_call_unoffered_reserve(market, need.minimum_mw):
                return True
            if not need and any(map(is_called, rows)):
                return True
    return False
