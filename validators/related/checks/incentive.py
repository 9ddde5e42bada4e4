"""Res. 212-2023: the incentive factor of each undeclared withdrawal."""

import datetime
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.related import res_212_2023 as rules
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.log import Log, Value, located
from coes_pr22.validators.core.needs import MONTH, column, either
from coes_pr22.validators.core.printed import agrees_as_printed
from coes_pr22.validators.tables.related import UndeclaredWithdrawal

_FACTOR, _START = "R212-2023:1", "R212-2023:6"
_DECIMALS = 9


class _Factor(NamedTuple):
    value: Decimal
    f_io: Decimal
    follows_lima: bool


def _factor(row: UndeclaredWithdrawal) -> _Factor | list[str]:
    """The factor, or the columns that are blank or would make it divide by zero or less."""
    divisors = {"cmg": row.cmg, "cmg_promedio": row.mean_cmg, "retiros_mwh": row.withdrawals_mwh}
    others = {"precio_barra_lima": row.lima_price, "compensacion_io": row.compensation}
    known = {name: value for name, value in divisors.items() if value and value > 0}
    known |= {name: value for name, value in others.items() if value is not None}
    if lacking := [name for name in divisors | others if name not in known]:
        return lacking
    f_io = rules.inflexibility_factor(known["compensacion_io"], known["retiros_mwh"], known["cmg_promedio"])
    terms = (known["cmg"], f_io, known["precio_barra_lima"])
    return _Factor(rules.undeclared_withdrawal_factor(*terms), f_io, rules.lima_price_governs(*terms))


@check(_FACTOR, _START, area="incentive", needs=(UndeclaredWithdrawal,))
def incentive_factors(case: Case, log: Log) -> None:
    log.assume(Message("incentive.not_anexo_x"))
    rows = sorted(
        case.rows(UndeclaredWithdrawal), key=lambda r: (r.client, str(r.date), r.interval or 0, str(r[2:]))
    )
    for row in rows:
        day = row.date or (case.month.first_day if case.month else None)
        with judging(day or datetime.date.max):
            figures = _judge(row, day, log)
        which: dict[str, Value] = {"client": row.client, "date": row.date, "interval": row.interval}
        log.result("incentive_factor", [which | figures])
    for clause in () if rows else (_FACTOR, _START):
        log.skip(clause, [UndeclaredWithdrawal])


def _judge(row: UndeclaredWithdrawal, day: datetime.date | None, log: Log) -> dict[str, Value]:
    """The figures of its row of `results`."""
    factor, details = _factor(row), located(row, row.client) | {"repeats": "subject"}
    if day:
        log.judged(_START, 1, "rows")
    else:
        log.skip(_START, [either(column(UndeclaredWithdrawal, "date"), MONTH)])
        log.assume(Message("incentive.undated", start=rules.IN_FORCE))
    if day and not rules.factor_is_in_force(day):
        log.incomplete(
            _START, Message("incentive.too_early", client=row.client, start=rules.IN_FORCE), **details
        )
    elif isinstance(factor, list):
        log.incomplete(_FACTOR, Message("incentive.undefined", client=row.client, columns=factor), **details)
    else:
        _compare(row, factor.value, log)
        branch = "lima_price" if factor.follows_lima else "marginal_cost"
        return {
            "factor": rounded(factor.value, _DECIMALS),
            "f_io": rounded(factor.f_io, _DECIMALS),
            "branch": branch,
        }
    return dict.fromkeys(("factor", "f_io", "branch"))


def _compare(row: UndeclaredWithdrawal, factor: Decimal, log: Log) -> None:
    def derive() -> Decimal | None:
        again = _factor(traced(row))
        return None if isinstance(again, list) else again.value

    log.recomputed(_FACTOR)
    if row.applied is None:
        return
    log.judged(_FACTOR, 1, "figures")
    if not agrees_as_printed(row.applied, factor):
        expected = rounded(factor, 6)
        message = Message("incentive.differs", client=row.client, expected=expected, found=row.applied)
        details = located(row, row.client) | {"term": "FI", "expected": expected, "found": row.applied}
        details["derive"] = derive
        log.breach(_FACTOR, message, **details)
