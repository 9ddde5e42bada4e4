"""Plants one mistake at a time in COES's outputs, and counts those found under their clause and no other.

Then the same liquidations from one company's view, and the causes named from monthly figures alone.

python benchmarks/detection.py [--each 20] [--clean 40] [--only whole|views|causes]
"""

import argparse
import tempfile
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from pathlib import Path

import detection_causes
from detection_views import View, company_view
from plantings import MISTAKES, Maker, liquidation

import coes_pr22
from coes_pr22.examples.catalogue import csv_files
from coes_pr22.examples.synthetic_market import Market, as_tables

_TOLERANCE = Decimal("0.01")
_MOST_SEEDS = 5_000


def findings_of(market: Market) -> list[coes_pr22.Finding]:
    with tempfile.TemporaryDirectory() as folder:
        for name, content in csv_files(as_tables(market)).items():
            Path(folder, name).write_bytes(content)
        return coes_pr22.audit(folder, lang="en").findings


def causes(market: Market) -> set[str]:
    """The clauses of the findings that fail a run, leaving out mere consequences."""
    failing = [finding for finding in findings_of(market) if finding.severity in ("breach", "incomplete")]
    return {f"{f.severity} {f.clause}" for f in failing if f.at_stake or not f.caused_by}


def _changes_a_result(right: Market, wrong: Market) -> bool:
    if "liquidacion_coes" not in right:
        return right != wrong

    def amounts(market: Market) -> dict[object, Decimal]:
        rows = [*market["liquidacion_coes"], *market["pagos_coes"]]
        return {tuple(value for key, value in row.items() if key != "monto"): row["monto"] for row in rows}

    before = amounts(right)
    return any(abs(amount - before.get(key, 0)) > _TOLERANCE for key, amount in amounts(wrong).items())


def planted(mistake: str) -> Iterator[tuple[int, Market]]:
    """The seeds for which the mistake changes a result beyond the tolerance, with their cases."""
    make, first = MISTAKES[mistake][0], list(MISTAKES).index(mistake) * _MOST_SEEDS
    for seed in range(first, first + _MOST_SEEDS):
        if _changes_a_result(make(seed, None), wrong := make(seed, mistake)):
            yield seed, wrong


def makers() -> list[Maker]:
    return list(dict.fromkeys(make for make, _ in MISTAKES.values()))


def missed_and_false(view: View) -> tuple[set[str], set[object]]:
    """The company's URS whose errors were not found, and the right figures that were called a breach."""
    breaches = {(f.subject, f.term) for f in findings_of(view.tables) if f.severity == "breach"}
    return view.to_find - {subject for subject, _ in breaches}, set(breaches - view.wrong)


def whole_market(each: int, clean_cases: int) -> bool:
    plantings = missed = 0
    for mistake, (_, clause) in MISTAKES.items():
        outcomes = {seed: causes(case) for seed, case in islice(planted(mistake), each)}
        wrong = {seed: found for seed, found in outcomes.items() if found != {f"breach {clause}"}}
        plantings, missed = plantings + len(outcomes), missed + len(wrong)
        print(f"{mistake:32} {clause:7} {len(outcomes) - len(wrong)}/{len(outcomes)} {wrong or ''}")
    clean = [causes(make(seed, None)) for make in makers() for seed in range(clean_cases)]
    print(f"found under the right clause alone: {plantings - missed} of {plantings}")
    print(f"clean cases with no breach: {clean.count(set())} of {len(clean)}")
    return not missed and not any(clean)


def company_views(each: int, clean_cases: int) -> bool:
    mistakes = [mistake for mistake, (make, _) in MISTAKES.items() if make is liquidation]
    cases = [(seed, mistake) for mistake in mistakes for seed, _ in islice(planted(mistake), each)]
    counts = Counter[str]()
    for seed, mistake in [*cases, *((seed, None) for seed in range(clean_cases))]:
        view = company_view(seed, mistake)
        missed, false = missed_and_false(view)
        counts.update(views=1, to_find=len(view.to_find), missed=len(missed), false=len(false))
        if missed or false:
            print(f"{mistake}, seed {seed}: missed {missed}, falsely accused {false}")
    print(f"company views: {counts['views']}, of which {clean_cases} are of clean months")
    print(
        f"own URS with an error that was found: {counts['to_find'] - counts['missed']} of {counts['to_find']}"
    )
    print(f"right figures called a breach: {counts['false']}")
    return not counts["missed"] and not counts["false"]


def named_causes(each: int, _: int) -> bool:
    counts = Counter[str]()
    for kind in detection_causes.KINDS:
        cases = islice(detection_causes.plantings(kind), each)
        outcomes = Counter(detection_causes.outcome(case, findings_of(case.tables)) for case in cases)
        print(f"{kind:32} {dict(outcomes)}")
        counts.update(outcomes)
    named = counts["named alone"] + counts["named among several"]
    print(f"planted cause named: {named} of {counts.total()}, {counts['named alone']} of them alone")
    print(f"a wrong cause alone: {counts['wrong cause alone']}")
    return named >= 0.9 * counts.total() and not counts["wrong cause alone"]


def main() -> None:
    campaigns = {"whole": whole_market, "views": company_views, "causes": named_causes}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--each", type=int, default=20, help="plantings of each mistake")
    parser.add_argument("--clean", type=int, default=40, help="clean cases of each family")
    parser.add_argument("--only", choices=campaigns)
    arguments = parser.parse_args()
    chosen = [run for name, run in campaigns.items() if arguments.only in (None, name)]
    passed = [run(arguments.each, arguments.clean) for run in chosen]
    raise SystemExit(not all(passed))


if __name__ == "__main__":
    main()
