"""One company's side of a case. Everyone's data feed the calculation; only its own findings are told."""

from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.log import Entry, Log
from coes_pr22.validators.inputs.words import word_key
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.common import Urs

_OWNERS = ("company", "urs")
# What belongs to the company or URS that its row names.
_BELONGINGS = ("plant", "group", "equipment")
_NAMING_KEYS = ("urs", "subject", "participant", "company", "holder", "client", *_BELONGINGS)
_MOST_LISTED = 20
_ALREADY_COUNTED = ("liquidation.carried", "liquidation.partly_carried")


def names_of(inputs: Inputs, *kinds: str) -> set[str]:
    """Every name of these kinds, such as `company`, in any table."""
    return {
        name
        for table in inputs.tables.values()
        for attribute, field in table.schema.fields.items()
        if field.column.names in kinds
        for name in set(table.column(attribute))
        if name
    }


def company_named(inputs: Inputs, name: str) -> str:
    """The company as the tables spell it."""
    known = sorted(names_of(inputs, "company"))
    fitting = [name] if name in known else [other for other in known if word_key(other) == word_key(name)]
    if len(fitting) == 1:
        return fitting[0]
    message = Message("company.unknown", name=name, hint=hint(name, known), known=known[:_MOST_LISTED])
    raise InputError([Problem(message if known else Message("company.none_named"), "--company")])


@once_for_all_readings
def names_of_others(case: Case) -> set[str]:
    """The companies, URS, plants, groups and equipment that are not the chosen company's."""
    if case.company is None:
        return set()
    own = {case.company, *(row.urs for row in case.rows(Urs) if row.holder == case.company)}
    others = names_of(case.inputs, *_OWNERS) - own
    for table in case.inputs.tables.values():
        kinds = {attribute: field.column.names for attribute, field in table.schema.fields.items()}
        for thing in (attribute for attribute, kind in kinds.items() if kind in _BELONGINGS):
            for owner in (attribute for attribute, kind in kinds.items() if kind in _OWNERS):
                for name, whose in set(zip(table.column(thing), table.column(owner), strict=True)):
                    if name and whose:
                        (others if whose in others else own).add(name)
    return others - own


def left_out_as_unheld(case: Case) -> set[str]:
    """The URS and isolated groups that count as others' only because nobody is said to hold them."""
    placed = names_of(case.inputs, "company") | {row.urs for row in case.rows(Urs) if row.holder}
    return (names_of(case.inputs, "urs") & names_of_others(case)) - placed


def narrow_to_company(case: Case, log: Log) -> None:
    if case.company is None:
        return
    others = names_of_others(case)
    kept = dict.fromkeys(entry for entry in log.entries if _subject_of(entry) not in others)
    for entry in kept:
        if foreign := {cause for cause in entry.details.get("caused_by", ()) if cause not in kept}:
            _take_over(entry, foreign)
    hidden = [entry for entry in log.entries if entry not in kept]
    log.entries = list(kept)
    _warn_of_the_unheld(case, hidden, log)
    log.results = {
        key: [row for row in rows if not any(row.get(name) in others for name in _NAMING_KEYS)]
        for key, rows in log.results.items()
    }
    if unheld := sum(row.holder is None for row in case.rows(Urs)):
        log.assume(Message("company.without_holder", count=unheld))


def _subject_of(entry: Entry) -> str | None:
    return entry.details.get("subject") or getattr(entry.details.get("row"), "urs", None)


def _warn_of_the_unheld(case: Case, hidden: list[Entry], log: Log) -> None:
    """A URS that nobody is said to hold may be the company's, so its breaches must not leave it in green."""
    unheld = left_out_as_unheld(case)
    if breaches := [entry for entry in hidden if entry.severity == "breach" and _subject_of(entry) in unheld]:
        count = len(set(map(_subject_of, breaches)))
        log.warning(breaches[0].clause, Message("company.unheld_breaches", count=count))


def _take_over(entry: Entry, foreign: set[Entry]) -> None:
    """Others' errors go unlisted, so a payment that carries them answers for its whole difference."""
    details, causes = entry.details, entry.details["caused_by"]
    details["caused_by"] = [cause for cause in causes if cause not in foreign]
    remarks = [remark for remark in details.get("remarks", ()) if remark.key not in _ALREADY_COUNTED]
    if details.get("cause") or details.get("at_stake") or details.get("to_confirm"):
        details["remarks"] = [Message("company.from_others"), *remarks]
    else:
        details["cause"], details["remarks"] = Message("company.from_others"), remarks
    found, expected = details.get("found"), details.get("expected")
    if details.get("term") != PAYMENT or not isinstance(found, Decimal) or not isinstance(expected, Decimal):
        return
    difference = cents(found) - cents(expected)
    if all(each.severity == "breach" for each in (entry, *causes)):
        details["at_stake"] = difference
    elif entry.severity != "note":
        details["to_confirm"] = difference - (details.get("at_stake") or 0)
