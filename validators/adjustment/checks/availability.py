"""10.9: awarded reserve must be available. The consequence of an outage is PRNDI, not a breach."""

from collections import defaultdict
from decimal import Decimal
from operator import attrgetter

from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_10 import available_award, daily_award_hours, unavailable_award_hours
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.lookups.market_data import ONCE, awards_of
from coes_pr22.validators.core.needs import either
from coes_pr22.validators.qualification.standing import standing_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.liquidation import Award, MarginalCost, Prices, Reserve, Unavailability


@check("10.9", area="adjustment", needs=(Award, either(Unavailability, Reserve)), uses=(Unavailability, Urs))
def awarded_reserve_is_available(case: Case, log: Log) -> None:
    is_liquidated = case.has(either(Prices, MarginalCost))
    outages = grouped(case.rows(Unavailability), attrgetter("date", "urs", "direction"))
    awarded: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    lost: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for award in each_on_its_day(awards_of(case).values()):
        log.recomputed("10.9")
        key, rows = (award.urs, award.direction), outages.get((award.date, award.urs, award.direction), ())
        awarded[key] += daily_award_hours(award.mw)
        for row in rows:
            mw = award.mw - available_award(award.mw, row.mw)
            lost[key] += unavailable_award_hours(mw, row.minutes)
            if mw and row.attributable and not is_liquidated:
                message = Message("adjustment.award_unavailable", mw=mw, award=award.mw)
                log.note("10.9", message, **located(row) | ONCE)
        if not rows and (standing := standing_of(case, award.urs, award.date)).answer == "no":
            details = located(award) | {"remarks": [standing.reason], "repeats": "subject"}
            log.warning("10.9", Message("adjustment.award_unqualified"), **details)
    log.result(
        "award_availability",
        (
            {
                "urs": urs,
                "direction": direction,
                "awarded_mwh": rounded(total, 2),
                "unavailable_mwh": rounded(lost[urs, direction], 2),
            }
            for (urs, direction), total in sorted(awarded.items())
        ),
    )
