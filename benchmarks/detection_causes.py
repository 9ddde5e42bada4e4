"""Months with one mistake, made all month, on one day or in one hour, and only monthly figures given."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import count
from random import Random
from typing import Literal

from coes_pr22 import Finding
from coes_pr22.examples.synthetic_market import Market, synthetic_market
from coes_pr22.examples.synthetic_operator import Mistake, Operator, to_cents
from coes_pr22.spec.loading import load_messages

# Each mistake of the synthetic operator, and the cause that should be named for it.
CAUSES = {
    **dict.fromkeys(("RAd sides swapped", "AR sides swapped", "CAd sides swapped"), "swapped"),
    **dict.fromkeys(("RAd hour shifted", "AR hour shifted", "CAd hour shifted"), "shifted"),
    **dict.fromkeys((f"{term} not normalised" for term in ("AR", "PRNS", "PRNDI", "CO")), "not_prorated"),
    **dict.fromkeys(("PRNS factor forgotten", "PRNDI factor forgotten"), "penalty_factor"),
    **dict.fromkeys(("PRNS blameless charged", "PRNDI blameless charged"), "blameless_charged"),
    **dict.fromkeys(("RAd left out", "AR left out", "CAd left out", "LIQ penalty left out"), "left_out"),
    "RAd floored": "floored",
    "AR execution ignored": "execution_ignored",
    "AR call uncapped": "called_uncapped",
    "AR call factor forgotten": "called_factor",
    "PRNDI coverage limit dropped": "coverage_limit",
    "CAd early": "run_early",
    "CAd late": "run_late",
    "CAd factors rounded": "rounded_inputs",
    "PagRSF exclusion counted": "exclusions_counted",
    "PagRSF plants not netted": "plants_apart",
}
# These are another reading of the norm, which the finding should name.
READINGS = {"CAd run of prices": "cad-run"}
KINDS = [*CAUSES, *READINGS]
Outcome = Literal["named alone", "named among several", "not named", "wrong cause alone"]
_MARKETS = 4
_OF_PAYERS = ("rer", "demanda", "retiros", "exclusiones")


@dataclass(frozen=True)
class Planting:
    mistake: Mistake
    tables: Market


@cache
def _market(seed: int, days: int) -> tuple[Market, Operator]:
    market = synthetic_market(seed, units=3, plants=4, days=days)
    return market, Operator(market)


def plantings(kind: str, days: int = 31) -> Iterator[Planting]:
    """In half of them COES gives each term; in the others, LIQ alone."""
    for seed in count():
        random, (market, right) = Random(f"{kind} {seed}"), _market(seed % _MARKETS + seed // 50, days)
        if kind.startswith("PagRSF"):
            market, _ = _market(seed, days)
            yield Planting(Mistake(kind), market | Operator(market, [Mistake(kind)]).published())
        elif mistake := _scoped(kind, market, right, random):
            months = Operator(market, [mistake]).monthly()
            if abs(months[mistake.subject]["LIQ"] - right.monthly()[mistake.subject]["LIQ"]) > Fraction(
                2, 100
            ):
                has_terms = random.random() < 0.5
                rows = [
                    {"urs": urs, "concepto": term, "monto": to_cents(amount)}
                    for urs, month in months.items()
                    for term, amount in month.items()
                    if has_terms or term == "LIQ"
                ]
                inputs = {name: table for name, table in market.items() if name not in _OF_PAYERS}
                yield Planting(mistake, inputs | {"liquidacion_coes": rows})


def _scoped(kind: str, market: Market, right: Operator, random: Random) -> Mistake | None:
    if kind.startswith("LIQ") or kind in READINGS:
        return Mistake(kind, random.choice(list(right.bars)))
    wrong = Operator(market, [Mistake(kind)]).hourly
    altered = sorted(
        key[1] for key in {*wrong, *right.hourly} if wrong.get(key, 0) != right.hourly.get(key, 0)
    )
    if not altered:
        return None
    return Mistake(kind, *random.choice(altered)[: random.randint(1 + kind.endswith("left out"), 3)])


def outcome(planting: Planting, findings: list[Finding]) -> Outcome:
    """The worst among the findings that have money of their own. A cause on the wrong day is a wrong one."""
    kind = planting.mistake.kind
    sentence = load_messages("cause")[CAUSES[kind]]["en"].partition("{")[0] if kind in CAUSES else None
    day = str(planting.mistake.day or "")
    found: set[Outcome] = set()
    for finding in (f for f in findings if f.at_stake or f.to_confirm):
        is_several = finding.cause_code == "cause.several"
        if READINGS.get(kind) in finding.rests_on:
            found.add("named among several" if finding.cause else "named alone")
        elif sentence and any(sentence in part and day in part for part in (finding.cause or "").split("; ")):
            found.add("named among several" if is_several else "named alone")
        else:
            found.add("wrong cause alone" if finding.cause and not is_several else "not named")
    worst_first: list[Outcome] = ["wrong cause alone", "not named", "named among several", "named alone"]
    return next((each for each in worst_first if each in found), "not named")
