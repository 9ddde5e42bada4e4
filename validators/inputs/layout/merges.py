"""What a merged cell among the data means."""

from bisect import bisect_left, bisect_right
from decimal import Decimal

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.unit_words import dimension
from coes_pr22.validators.inputs.remarks import Remarks
from coes_pr22.validators.inputs.sheet import Body, quoted, text_of
from coes_pr22.validators.inputs.values.numbers import written
from coes_pr22.validators.tables.base.schema import Field

_LISTED = 5


def spread_merges(header: Header, body: Body, remarks: Remarks) -> dict[int, tuple[str, Message]]:
    """Gives each covered cell the merged value. Returns, by row number, the merges that cannot be so read.

    A price or a power holds wherever it is shown. An amount or an energy may be the sum of what it covers.
    """
    read = {heading.position: heading for heading in header.read}
    faults: dict[int, tuple[str, Message]] = {}
    across = []
    for merge in header.block.sheet.merged:
        first, stop = bisect_left(body.lines, merge.top + 1), bisect_right(body.lines, merge.bottom + 1)
        if first == stop or body.lines[first] != merge.top + 1 or merge.left >= len(body.columns):
            continue
        cell, own = body.columns[merge.left][first], read.get(merge.left)
        target = header.schema.fields.get(own.attribute or "") if own else None
        covered = [merge.left]
        if own and target and target.kind is Decimal and written(cell):
            others = (read.get(at) for at in range(merge.left + 1, merge.right + 1))
            covered += [h.position for h in others if h and _unit_of(header, h) == target.column.unit]
            if _adds_up(target, own) and len(covered) * (stop - first) > 1:
                message = Message("layout.merged_amount", value=quoted(cell), range=str(merge))
                faults[merge.top + 1] = target.column.name, message
        for at in covered if text_of(cell) else ():
            body.columns[at][first:stop] = [body.distinct[at].setdefault(cell, cell)] * (stop - first)
        across += [str(merge)] * (len(covered) > 1 and merge.top + 1 not in faults)
    if across:
        remarks.assume(
            Message("layout.merged_across", ranges=across[:_LISTED] + ["…"] * (len(across) > _LISTED))
        )
    return faults


def _unit_of(header: Header, heading: Heading) -> str | None:
    target = header.schema.fields.get(heading.attribute or "")
    return target.column.unit if target and target.kind is Decimal else None


def _adds_up(target: Field, heading: Heading) -> bool:
    return dimension(heading.unit or target.column.unit) in ("money", "energy")
