"""The trader's view: each operating day, its deadline, and what becomes of each hour's offer."""

import datetime
from operator import itemgetter
from typing import Any, NamedTuple

from coes_pr22.reports.wording import DIRECTION_NAMES, day_in_words
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.language import Lang, keys, say
from coes_pr22.validators.core.report import Finding, Report, Rows
from coes_pr22.validators.tables.base.grouping import grouped

# Peru keeps no summer time, and Windows has no table of zones.
_LIMA = datetime.timezone(datetime.timedelta(hours=-5))
_Findings = dict[tuple[str | None, str, str], list[Finding]]
MARKS = {"accepted": "·", "cut": "≈", "replaced": "↻", "rejected": "✕", "doubtful": "?"}
OUTCOMES = keys("offer_day.{}", MARKS)


class OfferDay(NamedTuple):
    date: datetime.date
    deadline: datetime.datetime | None
    """`None` if the day has offers only for RDOs, to which the PDO's deadline does not apply."""
    offers: int
    to_change: int
    late: int

    def deadline_in_words(self, lang: Lang) -> str:
        if not self.deadline:
            return ""
        return say(
            "offer_day.instant", lang, time=f"{self.deadline:%H:%M}", day=day_in_words(self.deadline, lang)
        )


class Hour(NamedTuple):
    outcome: str
    text: str
    finding: str | None


class Lane(NamedTuple):
    """One offer of a URS in one direction, through the day."""

    label: str
    hours: list[Hour | None]


def is_about_offers(report: Report) -> bool:
    """Offers that come with the market's results are evidence, and no longer the user's question."""
    return bool(report.results.rows("offer_days", 1)) and not report.results.settlement


def offer_days(report: Report) -> list[OfferDay]:
    return [
        OfferDay(
            datetime.date.fromisoformat(row["date"]),
            datetime.datetime.fromisoformat(row["deadline"]) if row["has_pdo"] else None,
            *(int(row[count]) for count in ("offers", "to_change", "late")),
        )
        for row in (report.results.rows("offer_days") if is_about_offers(report) else ())
    ]


def updates_to_change(report: Report) -> int:
    """How many of the offers to change are for an RDO."""
    rows = report.results.rows("offer_outcomes")
    return sum(row["programme"] != "PDO" and row["outcome"] in ("rejected", "replaced") for row in rows)


def deadline_to_meet(report: Report) -> str:
    """In words, if the report is of one day and a change of figures can still mend an offer for its PDO."""
    days = offer_days(report)
    is_pressing = len(days) == 1 and days[0].to_change > days[0].late + updates_to_change(report)
    return days[0].deadline_in_words(report.lang) if is_pressing else ""


def deadline_warning(report: Report, now: datetime.datetime | None = None) -> str | None:
    """For a screen only: a report's files must not depend on when they were made."""
    lima = (now or datetime.datetime.now(_LIMA)).astimezone(_LIMA).replace(tzinfo=None)
    past = [day for day in offer_days(report) if day.deadline and day.deadline < lima]
    if not past:
        return None
    deadline = past[-1].deadline_in_words(report.lang)
    return say(
        "offer_day.passed",
        report.lang,
        day=past[-1].date,
        deadline=deadline,
        now=f"{lima:%H:%M}",
        today=lima.date(),
    )


def grids_of(report: Report, most_lanes: int) -> tuple[list[tuple[OfferDay, list[Lane]]], int]:
    """The lanes of each day, and how many found no room. Those with something to change get it first."""
    days = offer_days(report)
    rows = report.results.rows("offer_outcomes") if days else []
    lanes = grouped(rows, itemgetter("date", "urs", "programme", "direction", "block"))
    kept = set(
        sorted(lanes, key=lambda key: all(r["outcome"] == "accepted" for r in lanes[key]))[:most_lanes]
    )
    findings = grouped(report.findings, lambda f: (f.subject, str(f.date), f.clause))
    by_day = grouped((key for key in lanes if key in kept), itemgetter(0))
    grids = [
        (day, [_lane(lanes[key], findings, report.lang) for key in by_day[str(day.date)]])
        for day in days
        if str(day.date) in by_day
    ]
    return grids, len(lanes) - len(kept)


def _lane(rows: Rows, findings: _Findings, lang: Lang) -> Lane:
    first = rows[0]
    label = [first["urs"], say(DIRECTION_NAMES[first["direction"]], lang), first["programme"]]
    if first["block"] == "awarded":
        label.append(say("offer_day.awarded", lang))
    hours = {
        row["period"]: Hour(row["outcome"], _told(row, lang), _finding_of(row, findings)) for row in rows
    }
    return Lane(" · ".join(label), [hours.get(period) for period in PERIODS])


def _finding_of(row: dict[str, Any], findings: _Findings) -> str | None:
    """That of its own hour or, since repeats are told once, the latest one before it."""
    alike = findings.get((row["urs"], row["date"], row["clause"]), [])
    earlier = [finding for finding in alike if (finding.period or 0) <= row["period"]]
    nearest = max(earlier, key=lambda f: (f.direction == row["direction"], f.period or 0), default=None)
    return nearest.id if nearest else None


def _told(row: dict[str, Any], lang: Lang) -> str:
    values = {"mw": row["submitted_mw"], "price": row["submitted_price"], "period": row["period"]}
    text = say("offer_day.hour", lang, outcome=say(OUTCOMES[row["outcome"]], lang), **values)
    if row["outcome"] in ("accepted", "doubtful") or row["mw"] is None:
        return text
    return f"{text} {say('offer_day.in_force', lang, mw=row['mw'], price=row['price'])}"
