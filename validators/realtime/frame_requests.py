"""The pass over `ciclos_agc` and `consignas_urs`: Anexo I, numerals 2 to 4, on every cycle."""

from contextlib import ExitStack

import polars as pl

from coes_pr22.rules import anexo_i
from coes_pr22.rules.numeral_15 import NOMINAL_FREQUENCY
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.realtime.frame_algebra import exact, on_columns
from coes_pr22.validators.realtime.frame_blocks import Blocks
from coes_pr22.validators.realtime.frame_comparing import Comparer, differ
from coes_pr22.validators.realtime.frame_frequency import is_of_the_sein
from coes_pr22.validators.realtime.frame_shares import REQUESTED, Shares
from coes_pr22.validators.realtime.frame_timeline import Wanted, blocks_of, each_block
from coes_pr22.validators.realtime.records import CycleRecords, audited_span
from coes_pr22.validators.realtime.settings import K_FACTOR, MW_TOLERANCE, REFERENCE_FREQUENCY
from coes_pr22.validators.tables.realtime import WHOLE_SYSTEM, Cycle, UrsRequest

_ACE = ("hz", "measured_flow", "programmed_flow", "ace")
_SIGNALS = (*_ACE, "k", "increment", "request", "eca", "available")
# A spreadsheet drops final zeros, so 60 stands for 60.00.
_FEWEST_DECIMALS = 2


def scan_cycles(case: Case) -> CycleRecords:
    found, within = CycleRecords(), audited_span(case)
    tolerance = float(case[MW_TOLERANCE])
    with ExitStack() as stack:
        wanted = Wanted(Cycle, _SIGNALS, within, printed=("hz",))
        cycles = stack.enter_context(blocks_of(case, wanted, found.cycles))
        comparer, requests, shares = Comparer(found, cycles.reader.origins), None, None
        if case.has(UrsRequest):
            requests = stack.enter_context(
                blocks_of(case, Wanted(UrsRequest, REQUESTED, within), found.requests)
            )
            everyone = len({urs for urs, _ in requests.reader.series})
            shares = Shares(comparer, Comparer(found, requests.reader.origins), everyone, tolerance)
        for number in each_block(cycles, sorted(cycles.numbers.union(requests.numbers if requests else ()))):
            rows = _named(cycles, number)
            _compare_ace(case, rows, comparer, tolerance)
            _compare_eca(rows, comparer, tolerance)
            if requests and shares:
                shares.compare(rows, _named(requests, number))
    return found


def _named(blocks: Blocks, number: int) -> pl.DataFrame:
    """The first name of a series is the subject of its findings, and the last is its control block."""
    rows, series = blocks.cycles(number), blocks.reader.series
    subjects = pl.Series("subject", [names[0] for names in series], pl.String)
    areas = pl.Series("block", [identity(names[-1]) for names in series], pl.String)
    return rows.with_columns(subjects.gather(rows["g"]), areas.gather(rows["g"]))


def _compare_ace(case: Case, rows: pl.DataFrame, comparer: Comparer, tolerance: float) -> None:
    hz, ace, k = pl.col("hz"), pl.col("ace"), pl.col("k")
    if (stated := case.get(K_FACTOR)) is not None:
        rows = rows.with_columns(k.fill_null(pl.when(block=identity(WHOLE_SYSTEM)).then(float(stated))))
    reference = float(case.get(REFERENCE_FREQUENCY) or NOMINAL_FREQUENCY.in_force())
    for kind, lacks in (
        ("ace_blank", pl.any_horizontal(pl.col(_ACE).is_null())),
        ("ace_without_k", k.is_null()),
        ("ace_foreign", ~is_of_the_sein(hz)),
    ):
        comparer.note(
            rows.filter(lacks), kind, found=hz if kind == "ace_foreign" else pl.lit(None, pl.Float64)
        )
        rows = rows.filter(~lacks)

    def at(frequency: pl.Expr) -> pl.Expr:
        flows = pl.col("measured_flow"), pl.col("programmed_flow")
        return on_columns(anexo_i.area_control_error)(*flows, k, frequency, reference)

    rounding = 0.5 * 0.1 ** pl.col("hz_decimals").clip(lower_bound=_FEWEST_DECIMALS)
    nearest = ace.clip(at(hz - rounding), at(hz + rounding))
    comparer.count("ace", rows)
    comparer.note(rows.filter(differ(nearest, ace, tolerance)), "ace_differs", exact(at(hz)), ace)


def _compare_eca(rows: pl.DataFrame, comparer: Comparer, tolerance: float) -> None:
    eca, available = pl.col("eca"), pl.col("available")
    rows = rows.filter(eca.is_not_null().any().over("t"))
    lacks = (eca.is_null() | available.is_null()).any().over("t")
    comparer.note(rows.filter(lacks).sort("subject").unique("t", keep="first"), "eca_blank")
    reserve = available.sum().over("t")
    share = on_columns(anexo_i.block_share_of_eca)(available, reserve, eca.sum().over("t"))
    rows = rows.filter(~lacks).with_columns(due=pl.when(reserve > 0).then(share).otherwise(0.0))
    comparer.count("eca", rows)
    comparer.note(rows.filter(differ(pl.col("due"), eca, tolerance)), "eca_differs", pl.col("due"), eca)
