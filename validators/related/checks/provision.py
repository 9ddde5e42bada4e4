"""Res. 303-2015: check the offers of base provision, and assign each stage."""

import re
from decimal import Decimal

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents, rounded
from coes_pr22.rules.related import res_303_2015 as rules
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Value, located
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.core.reading_names import reading_option
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.related import ProvisionCompany, ProvisionOffer, Stage

_CAP, _MARGIN, _TIES, _VOID = (f"R303-2015:{number}" for number in ("6.5.2.1", "6.5.2.4", "6.5.3", "6.7"))
_AWARD = (_CAP, "R303-2015:6.5.2.2", "R303-2015:6.5.2.3", _MARGIN, _TIES, _VOID)
_COMPANIES, _SYMMETRY = "R303-2015:3.3.1", "R303-2015:4.2.2"
_CLOSURES = keys("provision.{}", ("short", "trimmed", "pro_rata"))


@check(_COMPANIES, area="provision", needs=(ProvisionCompany,), uses=(ProvisionOffer,))
def companies_of_each_provider(case: Case, log: Log) -> None:
    log.assume(Message("provision.draft"))
    providers = grouped(sorted(case.rows(ProvisionCompany), key=lambda row: row.company), lambda row: row.urs)
    log.judged(_COMPANIES, len(providers), "subjects")
    for urs, rows in providers.items():
        if not rules.provider_has_few_companies(Decimal(len(rows))):
            most, names = rules.MOST_COMPANIES.in_force(), [row.company for row in rows]
            message = Message("qualification.companies", urs=urs, names=names, most=most)
            log.breach(_COMPANIES, message, subject=urs, row=rows[-1], expected=most, found=len(rows))
    for urs in {offer.urs for offer in case.rows(ProvisionOffer)} - providers.keys():
        log.incomplete(_COMPANIES, Message("provision.no_companies", urs=urs), subject=urs)


@check(
    _SYMMETRY, area="provision", needs=(column(ProvisionOffer, "up_mw"), column(ProvisionOffer, "down_mw"))
)
def symmetric_bands(case: Case, log: Log) -> None:
    log.assume(Message("provision.draft"))
    for row in case.rows(ProvisionOffer):
        up, down, details = row.up_mw, row.down_mw, located(row)
        names = {"urs": row.urs, "stage": row.stage, "up": up, "down": down}
        if up is None or down is None:
            log.incomplete(_SYMMETRY, Message("provision.one_side", **names), **details)
            continue
        log.judged(_SYMMETRY, 1, "rows")
        if not rules.provision_is_symmetric(up, down):
            details |= {"expected": up, "found": down}
            log.breach(_SYMMETRY, Message("provision.asymmetric", **names), **details)
        elif (band := rules.provision_total_band(up, down)) != row.mw:
            details |= {"expected": band, "found": row.mw}
            log.breach(_SYMMETRY, Message("provision.not_the_sum", band=band, mw=row.mw, **names), **details)


@check(*_AWARD, area="provision", needs=(Stage, ProvisionOffer))
def assign_stages(case: Case, log: Log) -> None:
    log.assume(Message("provision.draft"))
    stages = {row.stage: row for row in sorted(case.rows(Stage), key=_natural_order)}
    bids: dict[str, list[rules.Bid]] = {name: [] for name in stages}
    offers = sorted(case.rows(ProvisionOffer), key=lambda row: row.urs)
    for row in offers:
        if row.stage in stages and _is_within_cap(row, stages[row.stage], log):
            bids[row.stage].append(rules.Bid(row.price, row.urs, row.mw))
    uncalled = {row.stage: row for row in offers if row.stage not in stages}
    for name, row in uncalled.items():
        log.incomplete(_CAP, Message("provision.no_stage", stage=name), row=row)
    is_void = not uncalled and rules.process_is_void(bid for of_stage in bids.values() for bid in of_stage)
    if not stages:
        for clause in _AWARD:
            log.skip(clause, [Stage])
    elif is_void:
        log.warning(_VOID, Message("provision.void", days=rules.VOID_DAYS.in_force()))
    for stage in stages.values():
        for clause in _AWARD:
            log.recomputed(clause)
        _assign(stage, bids[stage.stage], case, log, is_void=is_void)


def _natural_order(row: Stage) -> tuple[str, str]:
    """Stage 2 before stage 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), row.stage), row.stage


def _is_within_cap(row: ProvisionOffer, stage: Stage, log: Log) -> bool:
    log.judged(_CAP, 1, "rows")
    if rules.provision_price_is_acceptable(row.price, stage.cap):
        return True
    message = Message("provision.above_cap", urs=row.urs, stage=row.stage, price=row.price, cap=stage.cap)
    log.breach(_CAP, message, subject=row.urs, row=row, expected=stage.cap, found=row.price)
    return False


def _assign(stage: Stage, bids: list[rules.Bid], case: Case, log: Log, *, is_void: bool) -> None:
    closes_early = case.readings["provision-margin"] == "first-within"
    assignment = rules.assign_provision(bids, stage.mw, closes_early=closes_early)
    for bid, mw in assignment.mw.items():
        payment = cents(rules.provision_payment(mw, bid.price))
        figures = {"mw": rounded(mw, 2), "price": bid.price, "offered_mw": bid.mw, "monthly_payment": payment}
        log.result("base_provision", [{"stage": stage.stage, "urs": bid.urs, **figures}])
    total = rounded(sum(assignment.mw.values(), ZERO), 2)
    figures = {"required_mw": stage.mw, "assigned_mw": total}
    outcome: dict[str, Value] = {"stage": stage.stage, **figures}
    log.result("provision_stages", [outcome | {"status": "void" if is_void else assignment.closure}])
    details: Details = {"row": stage, "expected": stage.mw, "found": total}
    if assignment.closure != "within_margin" and not is_void:
        message = Message(_CLOSURES[assignment.closure], **outcome)
        clause = _TIES if assignment.closure == "pro_rata" else _MARGIN
        log.add("warning" if assignment.closure == "short" else "note", clause, message, **details)
    if rules.assign_provision(bids, stage.mw, closes_early=not closes_early) != assignment:
        other = reading_option("provision-margin", "until-covered" if closes_early else "first-within")
        log.note(_MARGIN, Message("provision.other_reading", stage=stage.stage, option=other), row=stage)
