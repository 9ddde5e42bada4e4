"""What a chart shows. Each module of this package registers the charts of one subject with `@figure`."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from coes_pr22.spec.loading import import_all
from coes_pr22.validators.core.report import Report


class Series(NamedTuple):
    label: str
    values: Sequence[float | None]
    """One per point of the x axis. `None` breaks the line."""
    style: Literal["line", "step", "limit"] = "line"
    """A `step` holds each value across its point; a `limit` is a dashed step."""


class LineChart(NamedTuple):
    title: str
    x_title: str
    points: Sequence[str]
    """The label of each evenly spaced point."""
    unit: str
    series: Sequence[Series]
    from_zero: bool = True


class HeatCell(NamedTuple):
    style: str
    strength: float = 1.0
    tooltip: str = ""


class HeatMap(NamedTuple):
    title: str
    x_title: str
    rows: Sequence[str]
    columns: Sequence[str]
    cells: Mapping[tuple[int, int], HeatCell]
    legend: Mapping[str, str]
    """What each style means."""


class Waterfall(NamedTuple):
    title: str
    steps: Sequence[tuple[str, Decimal]]
    total: tuple[str, Decimal]


class Bars(NamedTuple):
    label: str
    style: str
    values: Sequence[Decimal | None]


class BarChart(NamedTuple):
    """Soles, with the bars of each point side by side or, if stacked, on one another."""

    title: str
    points: Sequence[str]
    series: Sequence[Bars]
    is_stacked: bool = False


Chart = LineChart | HeatMap | Waterfall | BarChart
Drawer = Callable[[Report], Iterable[Chart]]
_DRAWERS: list[tuple[str, Drawer]] = []


def figure(area: str) -> Callable[[Drawer], Drawer]:
    """Registers charts for an area's section, drawn from `report.results` alone, in `report.lang`."""

    def register(drawer: Drawer) -> Drawer:
        _DRAWERS.append((area, drawer))
        return drawer

    return register


def charts_of(report: Report, area: str) -> list[Chart]:
    import_all("coes_pr22.reports.figures")
    return [chart for its_area, drawer in _DRAWERS if its_area == area for chart in drawer(report)]
