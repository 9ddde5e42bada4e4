"""A month's full audit against a pandas script, from CSV files and from one workbook; with `--xlsx`; at ten
times the size; twelve such months; a day's offers; `--help`.

python benchmarks/month.py [--rounds 7] [--no-large]
"""

import argparse
import datetime
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import PR22, Command, alternate

HERE = Path(__file__).parent
_UNITS, _PLANTS = 20, 40
# Each command, and the one that it is measured against.
_RATIOS = {
    "audit": "pandas",
    "audit, workbook": "pandas, workbook",
    "audit --xlsx": "audit",
    "audit ×10": "audit",
    "audit, 12 months": "audit",
}


def published(market: dict) -> dict:
    from coes_pr22.examples.synthetic_operator import Mistake, Operator

    return Operator(market, [Mistake("PRNS factor forgotten", "URS-002")]).published()


def write_csv(folder: Path, market: dict) -> None:
    from coes_pr22.examples.catalogue import csv_files
    from coes_pr22.examples.synthetic_market import as_tables

    folder.mkdir()
    for name, content in csv_files(as_tables(market)).items():
        (folder / name).write_bytes(content)
    print(f"{folder.name}: {sum(map(len, market.values())):,} rows")


def write_workbook(path: Path, market: dict) -> None:
    import xlsxwriter

    from coes_pr22.examples.synthetic_market import as_tables

    with xlsxwriter.Workbook(path, {"default_date_format": "dd/mm/yyyy"}) as book:
        for name, rows in as_tables(market).items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)


def write_month(folder: Path, scale: int) -> None:
    """At scale 1, also as a workbook beside the folder."""
    from coes_pr22.examples.synthetic_market import synthetic_market

    market = synthetic_market(seed=1, units=_UNITS * scale, plants=_PLANTS * scale, days=31)
    market |= published(market)
    write_csv(folder, market)
    if scale == 1:
        write_workbook(folder.with_suffix(".xlsx"), market)
        confirm_baseline(folder)
        confirm_baseline(folder.with_suffix(".xlsx"))


def write_year(folder: Path) -> None:
    from coes_pr22.examples.synthetic_market import synthetic_market

    year = synthetic_market(seed=1, units=_UNITS, plants=_PLANTS, days=365)
    monthly: dict[str, list[dict]] = {"retiros": [], "liquidacion_coes": [], "pagos_coes": []}
    for first in sorted({row["fecha"].replace(day=1) for row in year["limites"]}):
        market = {name: [row for row in rows if _is_of(row, first)] for name, rows in year.items()}
        market |= published(market)
        for name, rows in monthly.items():
            rows += [row | {"mes": f"{first:%Y-%m}"} for row in market[name]]
    write_csv(folder, year | monthly)


def _is_of(row: dict, first: datetime.date) -> bool:
    return row.get("fecha", first).replace(day=1) == first


def confirm_baseline(case: Path) -> None:
    """The two programs must be doing the same sums."""
    from month_in_pandas import totals

    from coes_pr22 import audit

    (terms, payments), results = totals(case), audit(case).results
    gaps = [abs(terms.LIQ[row.urs] - float(row.LIQ or 0)) for row in results.settlement]
    gaps += [abs(payments[row.participant] - float(row.amount or 0)) for row in results.payments]
    if max(gaps) > 0.01:
        raise SystemExit(f"the baseline differs from the audit by {max(gaps)}")


def commands_in(scratch: Path, *, large: bool) -> dict[str, Command]:
    def written(size: str) -> Path:
        # In a process of its own: a child's peak memory would otherwise start at this one's.
        subprocess.run([sys.executable, __file__, "--write", scratch / size, size], check=True)
        return scratch / size

    def audit(case: Path, *options: str) -> Command:
        return *PR22, "audit", case, "--out", scratch / f"out {case.name} {len(options)}", *options

    def pandas(case: Path) -> Command:
        return sys.executable, HERE / "month_in_pandas.py", case

    month, offers = written("1"), HERE.parent / "app/examples/offers"
    commands = {
        "audit": audit(month),
        "pandas": pandas(month),
        "audit, workbook": audit(month.with_suffix(".xlsx")),
        "pandas, workbook": pandas(month.with_suffix(".xlsx")),
        "audit --xlsx": audit(month, "--xlsx"),
        "offers": audit(offers),
        "--help": (*PR22, "--help"),
        "bare Python": (sys.executable, "-c", "pass"),
    }
    if large:
        tenfold = written("10")
        commands |= {"audit ×10": audit(tenfold), "pandas ×10": pandas(tenfold)}
        commands["audit, 12 months"] = audit(written("year"), "--month", "all")
    return commands


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--no-large", action="store_true")
    parser.add_argument(
        "--write", nargs=2, metavar=("DIR", "SIZE"), help="only write a case: a scale, or year"
    )
    arguments = parser.parse_args()
    if arguments.write:
        folder, size = Path(arguments.write[0]), arguments.write[1]
        return write_year(folder) if size == "year" else write_month(folder, int(size))

    with tempfile.TemporaryDirectory() as scratch:
        timings = alternate(commands_in(Path(scratch), large=not arguments.no_large), arguments.rounds)
    for name, timing in timings.items():
        print(f"{name:18} {timing}")
    for name, baseline in _RATIOS.items():
        if name in timings:
            print(f"{name} / {baseline}: {timings[name].seconds / timings[baseline].seconds:.2f}")
    return None


if __name__ == "__main__":
    main()
