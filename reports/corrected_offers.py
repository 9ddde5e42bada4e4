"""`corrected/ofertas.xlsx`: the user's offers, each at its nearest valid value. It is an input in turn."""

from coes_pr22.reports.workbook.sheets import Workbook
from coes_pr22.rules.numeral_11 import offer_deadline
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Lang, Message, keys, say
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.offers.corrections import Correction, corrections_of
from coes_pr22.validators.tables.base.schema import Field, schema_of
from coes_pr22.validators.tables.offers import Offer

_CHANGES = keys("corrected.changed_{}", ("mw", "price", "blocks"))
_WIDTHS = {"date": 12, "urs": 20, "submitted": 20, "situation": 18, "first_period": 17, "held_mw": 22}
_PLAIN_WIDTH, _NOTE_WIDTH = 12, 80


def corrected_offers_xlsx(case: Case, lang: Lang) -> bytes | None:
    """`None` if the case has no offers."""
    if not case.has(Offer) or not (corrections := corrections_of(case)):
        return None
    schema, book = schema_of(Offer), Workbook(lang)
    fields = [f for f in schema.fields.values() if not f.optional or case.has(column(Offer, f.attribute))]
    headers = [
        f"{f.column.name} ({f.column.unit})" if "/" in f.column.unit else f.column.name for f in fields
    ]
    widths = [_WIDTHS.get(field.attribute, _PLAIN_WIDTH) for field in fields]
    sheet = book.sheet(schema.name, [*headers, say("corrected.note", lang)], [*widths, _NOTE_WIDTH])
    for correction in corrections:
        note = " ".join(sentence.render(lang) for sentence in _notes(correction))
        cells = [getattr(correction.row, field.attribute) for field in fields]
        sheet.add([*cells, note or None], [*(_style(correction, field) for field in fields), "prose"])
    sheet.add_filter()
    guide = book.sheet(say("corrected.guide", lang), widths=[110])
    guide.add([say("corrected.title", lang)], "title")
    for sentence in _summary(corrections):
        guide.add([sentence.render(lang)], "prose")
    return book.to_bytes()


def _style(correction: Correction, field: Field) -> str:
    if field.attribute == "submitted" and correction.is_late:
        return "unmendable_time"
    if field.attribute == "urs" and correction.unmended:
        return "unmendable"
    return "changed" if field.attribute in correction.clauses else ""


def _notes(correction: Correction) -> list[Message]:
    given, row = correction.given, correction.row
    notes = [Message("corrected.unmendable", why=why) for why in correction.unmended]
    if correction.is_late:
        with judging(row.date):
            notes.insert(0, Message("corrected.late", deadline=offer_deadline(row.date)))
    for field, clause in correction.clauses.items():
        notes.append(
            Message(_CHANGES[field], old=getattr(given, field), new=getattr(row, field), clause=clause)
        )
    return [*notes, *correction.cautions]


def _summary(corrections: list[Correction]) -> list[Message]:
    changed = sum(bool(correction.clauses) for correction in corrections)
    sentences = [Message("corrected.changed" if changed else "corrected.unchanged", count=changed)]
    if late := sum(correction.is_late for correction in corrections):
        sentences.append(Message("corrected.some_late", count=late))
    if unmended := sum(bool(correction.unmended) for correction in corrections):
        sentences.append(Message("corrected.some_unmendable", count=unmended))
    return [*sentences, Message("corrected.scope")]
