"""Copies of the kept cases that a test can change."""

import csv
import shutil
from decimal import Decimal

import coes_pr22
from support import ROOT

THREE_DAYS = ROOT / "tests/data/three-days"
OFFICIAL = ROOT / "app/examples/official-example"
PENALTY = ROOT / "app/examples/official-example-penalty"


class Copy:
    def __init__(self, folder, of=THREE_DAYS):
        self.folder = shutil.copytree(of, folder / "case", ignore=shutil.ignore_patterns("*.yaml"))

    def read(self, table):
        with (self.folder / f"{table}.csv").open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    def write(self, table, rows):
        with (self.folder / f"{table}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(column for row in rows for column in row)))
            writer.writeheader()
            writer.writerows(rows)
        return self

    def remove(self, *tables):
        for table in tables:
            (self.folder / f"{table}.csv").unlink()
        return self

    def drop(self, table, **where):
        return self.write(table, [row for row in self.read(table) if not where.items() <= row.items()])

    def add(self, table, **row):
        return self.write(table, [*self.read(table), row])

    def shift(self, table, by, **where):
        rows = self.read(table)
        (row,) = [row for row in rows if where.items() <= row.items()]
        row["monto"] = Decimal(row["monto"]) + Decimal(by)
        return self.write(table, rows)

    def rename(self, old, new):
        for path in self.folder.iterdir():
            rows = self.read(path.stem)
            self.write(
                path.stem,
                [{key: new if value == old else value for key, value in row.items()} for row in rows],
            )
        return self

    def audit(self, **options):
        return coes_pr22.audit(self.folder, **{"lang": "en", **options})


HOSTILE_NAMES = {
    "URS-001": "<img src=x onerror=alert(1)>",
    "URS-002": '=HYPERLINK("x","y")',
    "URS-003": "[link](x.md) *a* {{ 7*7 }} {: .b}",
    "URS-004": "<r>a&b</r>",
}


def hostile_case(folder):
    """Three days in which URS with names that look like markup are underpaid by S/ 461.50 each."""
    case = Copy(folder)
    for urs, name in HOSTILE_NAMES.items():
        case.shift("liquidacion_coes", "-461.50", urs=urs, concepto="AR").rename(urs, name)
    return case
