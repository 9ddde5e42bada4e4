"""Which cell each field of a run of rows comes from."""

from dataclasses import replace

from coes_pr22.validators.inputs.guide import Stated
from coes_pr22.validators.inputs.layout.columns import Columns
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.model import Series
from coes_pr22.validators.inputs.layout.part import Run
from coes_pr22.validators.inputs.layout.slots import CLOCK, SINCE, STAGE, START
from coes_pr22.validators.inputs.sheet import letter
from coes_pr22.validators.tables.base.schema import Origin


def origin_of(
    run: Run, series: Series, headings: dict[str, Heading], columns: Columns, *, is_cut: bool
) -> Origin:
    header, first = columns.header, next(iter(series.columns.values()), None)
    spots = header.stated | {name: _spot(heading) for name, heading in headings.items()}
    spots |= {name: _spot(first, header.row) for name in series.keys if first}
    # A field that was worked out cites the cell that it was worked out from.
    told = [
        spots[name] for name in (CLOCK, START, STAGE, "period", "interval", "date", SINCE) if name in spots
    ]
    is_ranged = SINCE in spots
    spots = {
        name: spots.get(name) or (spots[SINCE] if name == "date" and is_ranged else told[0])
        for name in header.schema.fields
        if name in run
    }
    scales = {name: columns.scales[heading.position] for name, heading in headings.items() if name in spots}
    return replace(
        columns.remarks.origin,
        letters={name: spot.letter for name, spot in spots.items()},
        units={name: scale.unit for name, scale in scales.items() if scale.factor != 1},
        lines={name: spot.line for name, spot in spots.items() if spot.line},
        elsewhere={
            name: (replace(spot.origin, letters={name: spot.letter}, lines={name: spot.line}), 0)
            for name, spot in spots.items()
            if spot.origin
        },
        left_blank=frozenset(
            header.places.keys() & header.schema.fields.keys() - run.keys()
            if header.block.sheet.in_template
            else ()
        ),
        is_cut=is_cut,
        is_ranged=is_ranged,
    )


def _spot(heading: Heading, line: int = 0) -> Stated:
    return Stated("", "title", letter(heading.position), line)
