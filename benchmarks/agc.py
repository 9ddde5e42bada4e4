"""α and β from synthetic AGC records: against a plain pandas script, and at the size of a whole month.

    python benchmarks/agc.py [--days 30] [--rounds 3] [--signals] [--order time|group|none] [--damaged]

The month takes about 5 GB of temporary disk space; twice that with `--signals`; `--days 0` leaves it out.
"""

import argparse
import datetime
import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from harness import PR22, Command, Timing, run_once

GROUPS, GROUPS_PER_URS = 40, 4
COMPARED_HOURS = 38  # 5.47 million rows
START = datetime.datetime(2026, 10, 1)
LOST, JITTER_MS = 0.001, 40
ORDERS = {"time": "in time order", "group": "one group after another", "none": "in no order"}
ROW_BYTES = {False: 50, True: 110}

PANDAS = """
import sys
import pandas as pd

agc = pd.read_csv(f"{sys.argv[1]}/agc.csv", parse_dates=["fecha_hora"])
excess = (agc.setpoint_mw - agc.basepoint_mw) * agc.presencia
used = pd.DataFrame({"subir": excess.clip(lower=0), "bajar": (-excess).clip(lower=0)})
used = used.groupby(agc.fecha_hora.dt.floor("h")).sum()
reserve = pd.read_csv(f"{sys.argv[1]}/reserva.csv", parse_dates=["fecha"])
reserve["hour"] = reserve.fecha + pd.to_timedelta(reserve.periodo - 1, unit="h")
assigned = reserve.pivot_table("programada_mw", "hour", "sentido", "sum")
print((used / assigned / 3600)[["subir", "bajar"]].to_numpy().tolist())
"""


def write_case(folder: Path, hours: int, signals: bool, order: str, damaged: bool) -> None:
    import numpy as np
    import polars as pl

    noise, rows = np.random.default_rng(22), hours * 3600 * GROUPS
    group, base = pl.col("group"), pl.col("basepoint_mw")
    with (folder / "agc.csv").open("wb") as file:
        for hour in range(hours):
            index = np.arange(3600 * GROUPS) + hour * 3600 * GROUPS
            if order == "group":
                index = index % (hours * 3600) * GROUPS + index // (hours * 3600)
            elif order == "none":  # Every piece of the file has rows of every hour.
                index = noise.permutation(np.arange(hour, rows, hours))
            if damaged:
                index = index[noise.random(len(index)) >= LOST]
            late = noise.integers(0, JITTER_MS, len(index)) if damaged else 0
            frame = pl.DataFrame(
                {
                    "second": index // GROUPS,
                    "group": index % GROUPS,
                    "late": late,
                    "excess": noise.normal(0, 3, len(index)),
                }
            ).select(
                fecha_hora=START + pl.duration(seconds="second", milliseconds="late"),
                urs=pl.format("URS-{}", group // GROUPS_PER_URS),
                grupo=pl.format("G{}", group),
                setpoint_mw=80 + group + pl.col("excess"),
                basepoint_mw=80.0 + group,
                presencia=(group % 7 > 0).cast(int),
            )
            if signals:
                frame = frame.with_columns(
                    en_control=1,
                    programa_mw=base,
                    lsd_mw=base + 10,
                    lid_mw=base - 10,
                    lsr_mw=200,
                    lir_mw=40,
                    potencia_mw="setpoint_mw",
                    requerido_mw=(base - 80) // GROUPS_PER_URS * 16 + 326,
                    estado_urs=pl.lit("ACTIVO"),
                )
            frame.write_csv(
                file,
                include_header=not hour,
                datetime_format="%Y-%m-%d %H:%M:%S" + "%.3f" * damaged,
                float_precision=2,
            )
    reserve = [
        f"{(START + datetime.timedelta(hours=hour)).date()},{hour % 24 + 1},URS-{urs},{direction},20"
        for hour in range(hours)
        for urs in range(GROUPS // GROUPS_PER_URS)
        for direction in ("subir", "bajar")
    ]
    (folder / "reserva.csv").write_text(
        "\n".join(["fecha,periodo,urs,sentido,programada_mw", *reserve]), "utf-8"
    )
    if signals:
        (folder / "parametros.csv").write_text(
            "clave,valor\nt1_s,15\ner_max_mw,10\nconstante_respuesta_s,30", "utf-8"
        )


def prepared(folder: str, hours: int, order: str, options: argparse.Namespace) -> Command:
    """Written by another process, since a child's peak memory starts at its parent's."""
    needed = 2 * hours * 3600 * GROUPS * ROW_BYTES[options.signals]
    if shutil.disk_usage(folder).free < needed:
        sys.exit(f"{needed / 1e9:.1f} GB of free disk space are needed in {folder}")
    with ProcessPoolExecutor(1) as pool:
        pool.submit(write_case, Path(folder), hours, options.signals, order, options.damaged).result()
    return (*PR22, "audit", folder, "--format", "json")


def measured(command: Command) -> tuple[Timing, float]:
    """With its CPU seconds, which a busy machine disturbs less. Windows reports none."""
    before = os.times()
    timing = run_once(command)
    after = os.times()
    return timing, after.children_user + after.children_system - before.children_user - before.children_system


def against_pandas(order: str, options: argparse.Namespace) -> None:
    with TemporaryDirectory() as folder:
        commands = {
            "pr22": prepared(folder, COMPARED_HOURS, order, options),
            "pandas": (sys.executable, "-c", PANDAS, folder),
        }
        ours, theirs = (
            json.loads(subprocess.check_output(c, stderr=subprocess.DEVNULL)) for c in commands.values()
        )
        pairs = zip(ours["results"]["utilisation"], theirs, strict=True)
        worst = max(max(abs(float(row["alpha"]) - a), abs(float(row["beta"]) - b)) for row, (a, b) in pairs)
        runs = [[measured(command) for command in commands.values()] for _ in range(options.rounds)]
    print(f"{COMPARED_HOURS * 3600 * GROUPS:,} rows, {ORDERS[order]}; α and β differ by at most {worst:.0e}")
    medians = [
        sorted(its_runs, key=lambda run: run[0].seconds)[len(runs) // 2]
        for its_runs in zip(*runs, strict=True)
    ]
    for name, (timing, cpu) in zip(commands, medians, strict=True):
        print(f"  {name}: {timing}, {cpu:.2f} s of CPU")
    print(f"  ratio: {medians[0][0].seconds / medians[1][0].seconds:.2f}")


def at_scale(options: argparse.Namespace) -> None:
    for hours in (6 * options.days, 24 * options.days):
        with TemporaryDirectory() as folder:
            timing, cpu = measured(prepared(folder, hours, options.order or "time", options))
        rows = hours * 3600 * GROUPS
        print(f"{rows:,} rows: {timing}, {cpu:.1f} s of CPU; {1e6 * timing.seconds / rows:.3f} s per million")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--days", type=int, default=30, help="length of the large case")
    parser.add_argument(
        "--rounds", type=int, default=3, help="of the comparison with pandas; 0 leaves it out"
    )
    parser.add_argument(
        "--signals", action="store_true", help="add the signals of Anexo III, and check it too"
    )
    parser.add_argument("--order", choices=ORDERS, help="of the rows; by default, time and then group")
    parser.add_argument("--damaged", action="store_true", help="lose a few rows, and stamp the rest late")
    chosen = parser.parse_args()
    # An installed package has its bytecode, as pandas does.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    for compared in ([chosen.order] if chosen.order else ["time", "group"]) if chosen.rounds else []:
        against_pandas(compared, chosen)
    if chosen.days:
        at_scale(chosen)
