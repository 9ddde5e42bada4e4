"""Plants one mistake at a time in COES's outputs, and counts those found under their clause and no other.

python benchmarks/detection.py [--each 20] [--clean 40]
"""

import argparse
import tempfile
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from pathlib import Path

from plantings import MISTAKES, Maker

import coes_pr22
from coes_pr22.examples.catalogue import csv_files
from coes_pr22.examples.synthetic_market import Market, as_tables

_TOLERANCE = Decimal("0.01")
_MOST_SEEDS = 5_000


def causes(market: Market) -> set[str]:
    """The clauses of the findings that fail a run, leaving out mere consequences."""
    with tempfile.TemporaryDirectory() as folder:
        for name, content in csv_files(as_tables(market)).items():
            Path(folder, name).write_bytes(content)
        findings = coes_pr22.audit(folder).findings
    failing = [finding for finding in findings if finding.severity in ("breach", "incomplete")]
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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--each", type=int, default=20, help="plantings of each mistake")
    parser.add_argument("--clean", type=int, default=40, help="clean cases of each family")
    arguments = parser.parse_args()
    plantings = missed = 0
    for mistake, (_, clause) in MISTAKES.items():
        outcomes = {seed: causes(case) for seed, case in islice(planted(mistake), arguments.each)}
        wrong = {seed: found for seed, found in outcomes.items() if found != {f"breach {clause}"}}
        plantings, missed = plantings + len(outcomes), missed + len(wrong)
        print(f"{mistake:32} {clause:7} {len(outcomes) - len(wrong)}/{len(outcomes)} {wrong or ''}")
    clean = [causes(make(seed, None)) for make in makers() for seed in range(arguments.clean)]
    print(f"found under the right clause alone: {plantings - missed} of {plantings}")
    print(f"clean cases with no breach: {clean.count(set())} of {len(clean)}")
    raise SystemExit(bool(missed or any(clean)))


if __name__ == "__main__":
    main()
