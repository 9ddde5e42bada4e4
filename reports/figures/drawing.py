"""Charts as SVG shapes. The template writes them out, so their text is escaped like any other."""

import math
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import accumulate, groupby
from typing import NamedTuple

from coes_pr22.reports.figures.chart import BarChart, Chart, HeatMap, LineChart, Series, Waterfall

WIDTH, HEIGHT = 720, 250
_LEFT, _RIGHT, _TOP, _BOTTOM = 72, WIDTH - 14, 24, HEIGHT - 40


class Shape(NamedTuple):
    tag: str
    attributes: dict[str, object]
    text: str = ""
    tooltip: str = ""


class Drawing:
    def __init__(self, title: str, height: int = HEIGHT, legend: Iterable[tuple[str, str]] = ()) -> None:
        """`legend` pairs a CSS class with what it stands for."""
        self.title, self.height, self.legend = title, height, list(legend)
        self.shapes: list[Shape] = []

    def add(self, tag: str, style: str, text: str = "", tooltip: str = "", **place: float | str) -> None:
        rounded = {
            name: round(value, 1) if isinstance(value, float) else value for name, value in place.items()
        }
        self.shapes.append(Shape(tag, {"class": style, **rounded}, text, tooltip))


def draw(chart: Chart) -> Drawing:
    match chart:
        case LineChart():
            return _lines(chart)
        case HeatMap():
            return _heat_map(chart)
        case Waterfall():
            return _waterfall(chart)
        case BarChart():
            return _bars(chart)


class _Axis:
    """A vertical axis with round ticks."""

    def __init__(self, values: Sequence[float]) -> None:
        low, high = min(values, default=0.0), max(values, default=1.0)
        rough = (high - low or abs(high) or 1) / 4
        power = 10.0 ** math.floor(math.log10(rough))
        self.step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
        self.first = math.floor(low / self.step)
        self.last = max(math.ceil(high / self.step), self.first + 1)

    def y(self, value: float) -> float:
        return _BOTTOM - (value / self.step - self.first) / (self.last - self.first) * (_BOTTOM - _TOP)

    def draw_on(self, drawing: Drawing, unit: str) -> None:
        decimals = max(0, -math.floor(math.log10(self.step)))
        drawing.add("text", "end", unit, x=_LEFT - 6, y=_TOP - 12)
        for tick in range(self.first, self.last + 1):
            y = self.y(tick * self.step)
            drawing.add("line", "grid", x1=_LEFT, x2=_RIGHT, y1=y, y2=y)
            drawing.add("text", "end", f"{tick * self.step:,.{decimals}f}", x=_LEFT - 6, y=y + 4)


def _lines(chart: LineChart) -> Drawing:
    drawing = Drawing(chart.title)
    values = [value for series in chart.series for value in series.values if value is not None]
    axis = _Axis([*values, 0.0] if chart.from_zero else values)
    axis.draw_on(drawing, chart.unit)
    width = (_RIGHT - _LEFT) / max(len(chart.points), 1)
    room = 7 * max(map(len, chart.points), default=1) + 12
    for index in range(0, len(chart.points), math.ceil(room / width)):
        if (x := _LEFT + (index + 0.5) * width) + room / 2 < WIDTH + 6:
            drawing.add("text", "middle", chart.points[index], x=x, y=_BOTTOM + 16)
    drawing.add("text", "middle", chart.x_title, x=(_LEFT + _RIGHT) / 2, y=HEIGHT - 5)
    limits = [series for series in chart.series if series.style == "limit"]
    lines = [series for series in chart.series if series.style != "limit"]
    styles = [f"series-{index % 6}" for index in range(len(lines))]
    # Several limits take the colours of the lines that they bound.
    styles += ["dashed limit" if len(limits) == 1 else f"dashed series-{n % 6}" for n in range(len(limits))]
    for series, style in zip([*lines, *limits], styles, strict=True):
        drawing.add(
            "path", f"trace {'thin' if width < 3 else 'thick'} {style}", d="".join(_path(series, axis, width))
        )
        drawing.legend.append((style, series.label))
    return drawing


def _path(series: Series, axis: _Axis, width: float) -> Iterator[str]:
    for _, run in groupby(enumerate(series.values), key=lambda point: point[1] is None):
        points = [(_LEFT + index * width, axis.y(value)) for index, value in run if value is not None]
        for position, (x, y) in enumerate(points):
            move = "L" if position else "M"
            if series.style == "line" and len(points) > 1:
                yield f"{move}{x + width / 2:.1f} {y:.1f}"
            else:
                yield f"{move}{x:.1f} {y:.1f}H{x + width:.1f}"


def _heat_map(chart: HeatMap) -> Drawing:
    height, width = 12, (_RIGHT - _LEFT) / len(chart.columns)
    drawing = Drawing(chart.title, height * len(chart.rows) + 40, legend=list(chart.legend.items()))
    for column, label in enumerate(chart.columns):
        drawing.add("text", "middle", label, x=_LEFT + (column + 0.5) * width, y=12)
    for row, label in enumerate(chart.rows):
        drawing.add("text", "end small", label, x=_LEFT - 6, y=28 + row * height)
    for (row, column), cell in chart.cells.items():
        place = {
            "x": _LEFT + column * width,
            "y": 18 + row * height,
            "width": width - 1,
            "height": height - 1,
        }
        drawing.add(
            "rect", cell.style, "", cell.tooltip, **place, opacity=f"{0.45 + 0.55 * cell.strength:.2f}"
        )
    drawing.add("text", "middle", chart.x_title, x=(_LEFT + _RIGHT) / 2, y=drawing.height - 5)
    return drawing


def _waterfall(chart: Waterfall) -> Drawing:
    drawing = Drawing(chart.title)
    levels = [Decimal(0), *accumulate(amount for _, amount in chart.steps)]
    axis = _Axis([float(level) for level in levels])
    axis.draw_on(drawing, "S/")
    bars = [
        (label, amount, start, start + amount, "gain" if amount >= 0 else "loss")
        for (label, amount), start in zip(chart.steps, levels, strict=False)
    ]
    bars.append((*chart.total, Decimal(0), chart.total[1], "total"))
    width = (_RIGHT - _LEFT) / len(bars)
    for index, (label, amount, start, end, style) in enumerate(bars):
        top, bottom = sorted((axis.y(float(start)), axis.y(float(end))))
        x = _LEFT + index * width
        drawing.add("rect", style, x=x + 14, y=top, width=width - 28, height=max(bottom - top, 1.0))
        drawing.add("text", "middle strong", label, x=x + width / 2, y=_BOTTOM + 16)
        drawing.add("text", "middle", f"{amount:,f}", x=x + width / 2, y=_BOTTOM + 31)
    return drawing


def _bars(chart: BarChart) -> Drawing:
    drawing = Drawing(chart.title, legend=[(bars.style, bars.label) for bars in chart.series if bars.label])
    spans = [list(_spans(chart, index)) for index in range(len(chart.points))]
    axis = _Axis([0.0, *(end for of_point in spans for _, end in of_point)])
    axis.draw_on(drawing, "S/")
    room, abreast = (_RIGHT - _LEFT) / len(chart.points), 1 if chart.is_stacked else len(chart.series)
    width = min(0.8 * room / abreast, 44)
    for index, point in enumerate(chart.points):
        middle = _LEFT + (index + 0.5) * room
        if index % math.ceil((7 * len(point) + 6) / room) == 0:
            drawing.add("text", "middle", point, x=middle, y=_BOTTOM + 18)
        for place, (bars, span) in enumerate(zip(chart.series, spans[index], strict=True)):
            x, value = middle + (place % abreast - abreast / 2) * width, bars.values[index]
            top, bottom = sorted(map(axis.y, span))
            if value is None:
                drawing.add("text", "middle", "—", x=x + width / 2, y=top - 4)
            elif value:
                size = {"width": width - 1, "height": max(bottom - top, 1.0)}
                drawing.add("rect", bars.style, "", f"{point}: S/ {value:,f}", x=x, y=top, **size)
    return drawing


def _spans(chart: BarChart, index: int) -> Iterator[tuple[float, float]]:
    """Where each bar of a point starts and ends. A stack grows away from zero on either side."""
    reached = {True: 0.0, False: 0.0}
    for bars in chart.series:
        value = float(bars.values[index] or 0)
        start = reached[value > 0] if chart.is_stacked else 0.0
        reached[value > 0] = start + value
        yield start, start + value
