"""`pr22 award` on a synthetic two-year call with 20 URS, beside a plain merit-order script.

Run `python benchmarks/award.py`. The script ignores the 6 MW minimum, the bands and symmetry, so it
is a floor for the time and not a rival: the output says on how many days its award breaks one of them.
"""

import csv
import datetime
import random
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path

from harness import PR22, alternate

DAYS, UNITS = 730, 20
PRICES = {
    "distinct prices": lambda rng: rng.randint(5_000, 30_000) / 100,
    "three prices, many ties": lambda rng: rng.choice([100, 200, 300]),
}


def write_call(folder: Path, draw_price: Callable[[random.Random], float]) -> None:
    rng = random.Random(22)
    bands = {f"URS-{number:02}": rng.randint(20, 120) for number in range(UNITS)}
    minutes = dict(zip(bands, rng.sample(range(60), UNITS), strict=True))
    tables = {
        "urs": ["urs,banda_mw", *(f"{urs},{band}" for urs, band in bands.items())],
        "limites": ["fecha,limite_ma,limite_mc"],
        "convocatoria": ["fecha,sentido,mw"],
        "ofertas_cobertura": ["fecha,urs,sentido,mw,precio,registrada,simetrica"],
    }
    for offset in range(DAYS):
        day = datetime.date(2026, 1, 1) + datetime.timedelta(offset)
        tables["limites"].append(f"{day},230.75,303.18")
        for direction in ("subir", "bajar"):
            tables["convocatoria"].append(f"{day},{direction},{rng.randint(12_000, 20_000) / 100}")
            for number, (urs, band) in enumerate(bands.items()):
                offer = f"{rng.randint(600, band * 80) / 100},{draw_price(rng)}"
                terms = f"2025-11-03 09:{minutes[urs]:02}:00,{'no' if number % 5 else 'si'}"
                tables["ofertas_cobertura"].append(f"{day},{urs},{direction},{offer},{terms}")
    for name, lines in tables.items():
        (folder / f"{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


def merit_order(folder: Path) -> None:
    """The baseline. Prints the number of days on which its award is inadmissible."""

    def read(name: str) -> list[dict[str, str]]:
        return list(csv.DictReader((folder / f"{name}.csv").read_text(encoding="utf-8").splitlines()))

    bands = {row["urs"]: Decimal(row["banda_mw"]) for row in read("urs")}
    left = {(row["fecha"], row["sentido"]): Decimal(row["mw"]) for row in read("convocatoria")}
    awards = defaultdict(list)
    for row in sorted(read("ofertas_cobertura"), key=lambda r: (Decimal(r["precio"]), r["registrada"])):
        mw = min(Decimal(row["mw"]), left[row["fecha"], row["sentido"]])
        left[row["fecha"], row["sentido"]] -= mw
        awards[row["fecha"], row["urs"], row["simetrica"]].append(mw)
    broken = {
        day
        for (day, urs, symmetric), pair in awards.items()
        if any(0 < mw < 6 for mw in pair)
        or sum(pair) > bands[urs]
        or (symmetric == "si" and len(set(pair)) > 1)
    }
    print(len(broken))


def main() -> None:
    for name, draw_price in PRICES.items():
        with tempfile.TemporaryDirectory() as folder:
            write_call(Path(folder), draw_price)
            baseline = (sys.executable, __file__, folder)
            timings = alternate({"pr22 award": (*PR22, "award", folder), "merit order": baseline}, rounds=1)
            broken = subprocess.run(baseline, capture_output=True, text=True, check=True).stdout.strip()
        print(f"{DAYS} days, {UNITS} URS, {name}")
        print(f"  pr22 award: {timings['pr22 award']}")
        print(f"  merit order: {timings['merit order']}; inadmissible on {broken} days")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        merit_order(Path(sys.argv[1]))
    else:
        main()
