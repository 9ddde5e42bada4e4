"""What each switchable reading is worth: the case is run again under every other choice."""

from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import PAYMENT, TERMS
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import Job
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.run import run_checks

# For each table of results with soles in it: whose they are, and the term in each column.
_MONEY: dict[str, tuple[str, dict[str, str]]] = {
    "settlement": ("urs", {term: term for term in TERMS}),
    "payments": ("participant", {"amount": PAYMENT}),
    "opportunity_cost": ("urs", {"amount": "CO (R213-2021)"}),
}
_Amounts = dict[tuple[str, str], Decimal | None]


def add_reading_effects(case: Case, job: Job, log: Log) -> None:
    now = _amounts(log)
    for name, reading in readings().items():
        for choice in reading.choices if log.checked.keys() & set(reading.clauses) else ():
            if choice == case.readings[name]:
                continue
            other = run_checks(case.with_reading(name, choice), job, name_readings=False)
            then, which = _amounts(other), {"reading": name, "choice": choice}
            changed = [key for key in now if then.get(key) != now[key]]
            breaches = {"breaches_now": _breaches(log), "breaches_then": _breaches(other)}
            stakes = {"at_stake_now": _at_stake(log), "at_stake_then": _at_stake(other)}
            log.result("reading_effects", [{**which, **breaches, **stakes, "amounts_changed": len(changed)}])
            for subject, term in changed:
                before, after = now[subject, term], then.get((subject, term))
                difference = None if before is None or after is None else after - before
                amounts = {"now": before, "then": after, "difference": difference}
                log.result("reading_amounts", [{**which, "subject": subject, "term": term, **amounts}])


def _breaches(log: Log) -> int:
    return sum(entry.severity == "breach" for entry in log.entries)


def _at_stake(log: Log) -> Decimal:
    stakes = (entry.details.get("at_stake") for entry in log.entries if entry.severity == "breach")
    return sum((abs(stake) for stake in stakes if stake), Decimal("0.00"))


def _amounts(log: Log) -> _Amounts:
    amounts: _Amounts = {}
    for key, (whose, terms) in _MONEY.items():
        for row in log.results.get(key, ()):
            for column, term in terms.items():
                so_far, amount = amounts.get(name := (str(row[whose]), term), Decimal(0)), row[column]
                amounts[name] = (
                    so_far + amount if so_far is not None and isinstance(amount, Decimal) else None
                )
    return amounts
