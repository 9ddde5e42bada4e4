"""A month's full audit against a pandas script; the same at ten times the size; offers; `--help`.

python benchmarks/month.py [--rounds 7] [--no-large]
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import PR22, Command, alternate

HERE = Path(__file__).parent


def write_month(folder: Path, scale: int) -> None:
    from coes_pr22.examples.catalogue import csv_files
    from coes_pr22.examples.synthetic_market import as_tables, synthetic_market
    from coes_pr22.examples.synthetic_operator import Mistake, Operator

    market = synthetic_market(seed=1, units=20 * scale, plants=40 * scale, days=31)
    market |= Operator(market, [Mistake("PRNS factor forgotten", "URS-002")]).published()
    folder.mkdir()
    for name, content in csv_files(as_tables(market)).items():
        (folder / name).write_bytes(content)
    print(f"scale {scale}: {sum(map(len, market.values())):,} rows")
    if scale == 1:
        confirm_baseline(folder)


def confirm_baseline(folder: Path) -> None:
    """The two programs must be doing the same sums."""
    from month_in_pandas import totals

    from coes_pr22 import audit

    (terms, payments), results = totals(folder), audit(folder).results
    gaps = [abs(terms.LIQ[row.urs] - float(row.LIQ or 0)) for row in results.settlement]
    gaps += [abs(payments[row.participant] - float(row.amount or 0)) for row in results.payments]
    if max(gaps) > 0.01:
        raise SystemExit(f"the baseline differs from the audit by {max(gaps)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--no-large", action="store_true")
    parser.add_argument("--write", nargs=2, metavar=("DIR", "SCALE"), help="only write a month")
    arguments = parser.parse_args()
    if arguments.write:
        return write_month(Path(arguments.write[0]), int(arguments.write[1]))

    with tempfile.TemporaryDirectory() as scratch:
        commands: dict[str, Command] = {}
        for scale in (1,) if arguments.no_large else (1, 10):
            folder = Path(scratch, str(scale))
            # In a process of its own: a child's peak memory would otherwise start at this one's.
            subprocess.run([sys.executable, __file__, "--write", folder, str(scale)], check=True)
            commands[f"audit ×{scale}"] = (*PR22, "audit", folder, "--out", Path(scratch, "out"))
            commands[f"pandas ×{scale}"] = (sys.executable, HERE / "month_in_pandas.py", folder)
        offers = HERE.parent / "app/examples/offers"
        commands["offers"] = (*PR22, "audit", offers / "ofertas.csv", offers / "urs.csv")
        commands["--help"] = (*PR22, "--help")
        commands["bare Python"] = (sys.executable, "-c", "pass")
        timings = alternate(commands, arguments.rounds)
    for name, timing in timings.items():
        print(f"{name:12} {timing}")
    print(f"audit / pandas: {timings['audit ×1'].seconds / timings['pandas ×1'].seconds:.2f}")
    if not arguments.no_large:
        print(f"audit ×10 / audit ×1: {timings['audit ×10'].seconds / timings['audit ×1'].seconds:.1f}")
    return None


if __name__ == "__main__":
    main()
