"""Legal numbers. Each stands once, in a `parameters.yaml`, with its unit and clause."""

from decimal import Decimal
from functools import cache

from coes_pr22.spec.clauses import cite
from coes_pr22.spec.language import Text
from coes_pr22.spec.loading import load_all


class Parameter(Decimal):
    """A number of the norm: a plain `Decimal` in sums, which also knows where it comes from."""

    name: str
    symbol: str | None
    unit: str
    clause: str
    label: Text


@cache
def parameters() -> dict[str, Parameter]:
    found = {}
    for name, entry in load_all("parameters").items():
        number = found[name] = Parameter(entry["value"])
        number.name, number.symbol, number.unit = name, entry.get("symbol"), entry.get("unit", "")
        number.clause, number.label = cite(entry["clause"]), entry
    return found


def parameter(name: str) -> Parameter:
    return parameters()[name]
