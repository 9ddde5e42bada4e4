"""What each side's record says of an hour in dispute."""

from decimal import Decimal
from functools import reduce
from typing import Any, NamedTuple, get_args

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_12 import Cause
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.log import Value
from coes_pr22.validators.core.lookups.reserve import assigned_by_period, shortfall_by_period
from coes_pr22.validators.liquidation.cause_wording import Coded
from coes_pr22.validators.liquidation.own_record import RECORDS, Disagreement, Record, Stretches, stretches_of
from coes_pr22.validators.tables.liquidation import Reserve, ReserveOrigin

_FIELDS = keys("dispute.{}", [*(field for record in RECORDS for field in record.fields), "minutes"])
_EVENTS = keys("dispute.event_{}", (record.term for record in RECORDS))
_ROWS = keys("dispute.row_{}", (record.term for record in RECORDS))
_WORDS = keys("dispute.word_{}", (*get_args(Cause), *get_args(ReserveOrigin), "True", "False", "None"))


class Wording(NamedTuple):
    difference: Message
    found: Value
    """COES's value, of the first thing that differs."""
    expected: Value


def joined(*sentences: Message) -> Message:
    """Known by the first, so that disputes of one kind are told together whatever follows from them."""
    whole = reduce(lambda first, second: Message("dispute.and", first=first, second=second), sentences)
    return Coded(sentences[0].key, whole)


def wording_of(each: Disagreement) -> Wording:
    record = each.record
    coes, own = stretches_of(record, each.coes), stretches_of(record, each.own)
    if not coes or not own:
        sizes = [next(iter(side))[0] if side else ZERO for side in (coes, own)]
        key = "dispute.only_coes" if coes else "dispute.only_own"
        return Wording(Message(key, rows=_told(record, coes or own)), *sizes)
    if len(coes) > 1 or len(own) > 1:
        message = Message("dispute.stretches", coes=_told(record, coes), own=_told(record, own))
        return Wording(message, _mean_mw(record, each.coes), _mean_mw(record, each.own))
    theirs, ours = ([*values, minutes] for side in (coes, own) for values, minutes in side.items())
    pairs = {
        name: (a, b) for name, a, b in zip((*record.fields, "minutes"), theirs, ours, strict=True) if a != b
    }
    if "programmed_mw" in pairs and pairs.get("executed_mw") == pairs["programmed_mw"]:
        del pairs["executed_mw"]
    event = Message(_EVENTS[record.term])
    said = [
        Message(_FIELDS[name], coes=_word(a), own=_word(b), event=event) for name, (a, b) in pairs.items()
    ]
    return Wording(joined(*said), *next(iter(pairs.values())))


def _word(value: Any) -> Decimal | Message:
    return value if isinstance(value, Decimal) else Message(_WORDS[str(value)])


def _told(record: Record, stretches: Stretches) -> Message:
    rows = []
    for values, minutes in stretches.items():
        stated = dict(zip(record.fields, map(_word, values), strict=True))
        key = (
            "dispute.row_departed"
            if record.table is Reserve and values[0] != values[1]
            else _ROWS[record.term]
        )
        rows.append(Message(key, minutes=minutes, **stated))
    return reduce(lambda first, second: Message("dispute.then", first=first, second=second), rows)


def _mean_mw(record: Record, rows: Any) -> Decimal:
    means = assigned_by_period(rows) if record.table is Reserve else shortfall_by_period(rows)
    return rounded(sum((mw for pair in means.values() for mw in pair), ZERO), 4).normalize()
