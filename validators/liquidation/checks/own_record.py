"""`--own`: the company's record of its reserve and events against the one that COES settled on."""

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.company import left_out_as_unheld, names_of_others
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import OWN, need
from coes_pr22.validators.liquidation.disputes import Disputes, clause_of
from coes_pr22.validators.liquidation.ledger import ledger_of
from coes_pr22.validators.liquidation.months import months_found
from coes_pr22.validators.liquidation.own_record import RECORDS, OwnRecord
from coes_pr22.validators.liquidation.terms import SOMETHING_TO_LIQUIDATE
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.periods import spans

_KEPT_BY_BOTH = [need(record.table) for record in RECORDS]


@check(
    *(clause_of(record.term) for record in RECORDS),
    area="liquidation",
    needs=(OWN,),
    optional=True,
    months=months_found,
)
def compare_own_record(case: Case, log: Log) -> None:
    assert case.own is not None
    has_coes_side = not case.missing(*SOMETHING_TO_LIQUIDATE)
    _question_what_is_not_compared(case.own, log, has_coes_side=has_coes_side)
    if not has_coes_side:
        return
    ledger = ledger_of(case)
    record, others = OwnRecord(ledger, case.own), names_of_others(case)
    if record.covers_the_month:
        log.assume(Message("dispute.scope"))
    else:
        log.warning("12.2", Message("dispute.no_rows", month=str(ledger.book.month)))
    by_urs = grouped(record.disagreements, lambda each: each.figure.subject)
    for urs in sorted({subject for _, subject in record.compared} - others):
        Disputes(ledger, urs, by_urs.get(urs, [])).report(log)
    if case.company and (unheld := sorted(by_urs.keys() & left_out_as_unheld(case))):
        log.incomplete("12.2", Message("dispute.unheld", urs=unheld, company=case.company))
    for (kept, subject), count in record.compared.items():
        log.judged(clause_of(kept.term), 0 if subject in others else count, "periods")
    for (kept, subject), rows in record.unmatched.items():
        if rows:
            about = {
                "subject": subject,
                "table": need(kept.table),
                "days": spans(row.date.day for row in rows),
            }
            message = Message("dispute.no_coes_side", count=len(rows), **about)
            log.incomplete(clause_of(kept.term), message, subject=subject, term=kept.term, row=rows[0])


def _question_what_is_not_compared(own: Inputs, log: Log, *, has_coes_side: bool) -> None:
    for name, table in own.tables.items():
        is_compared = has_coes_side and name in _KEPT_BY_BOTH
        if not is_compared and table.schema.area != "common" and (table.streamed or table.rows):
            key = "dispute.nothing_of_coes" if name in _KEPT_BY_BOTH else "dispute.not_a_record"
            message = Message(key, table=name, tables=_KEPT_BY_BOTH)
            log.doubt(Doubt(message, can_excuse=False, clause="14.2", origin=next(iter(table.origins), None)))
