"""The tasks that the page starts from, and the tables that each takes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, get_args

from coes_pr22.spec.language import Lang, keys, say
from coes_pr22.validators.core.needs import Needed, either, need
from coes_pr22.validators.core.needs_in_words import table_in_words
from coes_pr22.validators.tables import liquidation
from coes_pr22.validators.tables.common import Limits, Urs
from coes_pr22.validators.tables.offers import Offer

Weight = Literal["needed", "for_all_terms", "for_every_check", "if_any"]
_WEIGHTS = keys("web.weight_{}", get_args(Weight))

TASKS: dict[str, dict[Weight, tuple[Needed, ...]]] = {
    "liquidation": {
        "needed": (liquidation.PublishedAmount, liquidation.Reserve, liquidation.Prices),
        "for_all_terms": (Urs, Limits, liquidation.MarginalCost),
        "if_any": (liquidation.Award, liquidation.Deficit, liquidation.Unavailability, liquidation.Isolated),
    },
    "payment": {
        "needed": (
            liquidation.PublishedPayment,
            either(liquidation.PublishedTotals, liquidation.Demand),
            either(liquidation.Renewable, liquidation.Withdrawal),
        ),
        "if_any": (liquidation.Exclusion,),
    },
    "offers": {"needed": (Offer,), "for_every_check": (Urs, Limits), "if_any": (liquidation.Award,)},
    "other": {},
}
TITLES = keys("web.task_{}", TASKS)
SUBTITLES = keys("web.task_{}_about", TASKS)


@dataclass(frozen=True)
class Line:
    what: str
    tables: str
    files: list[str]
    """Those that brought it."""
    is_missing: bool


def checklist(
    task: str, files_by_table: Mapping[str, list[str]], lang: Lang
) -> Iterator[tuple[str, list[Line]]]:
    for weight, needs in TASKS[task].items():
        lines = []
        for ways in (need(needed).ways for needed in needs):
            given = [way for way in ways if way in files_by_table]
            named = given or ways
            what = f" {say('notation.and' if given else 'notation.or', lang)} ".join(
                table_in_words(way, lang) for way in named
            )
            files = list(dict.fromkeys(file for way in given for file in files_by_table[way]))
            lines.append(
                Line(what[0].upper() + what[1:], ", ".join(named), files, not given and weight != "if_any")
            )
        yield say(_WEIGHTS[weight], lang), lines
