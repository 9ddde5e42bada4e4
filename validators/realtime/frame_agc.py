"""The passes over the AGC records, which feed each calculation one block of hours at a time."""

from contextlib import ExitStack
from decimal import Decimal

import polars as pl

from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.realtime.clock import MICRO, Span
from coes_pr22.validators.realtime.frame_signal import simultaneous
from coes_pr22.validators.realtime.frame_timeline import Wanted, blocks_of, timeline_of
from coes_pr22.validators.realtime.frame_totals import TOTALS, Totals
from coes_pr22.validators.realtime.frame_tracking import TRACKED, Tracker
from coes_pr22.validators.realtime.frame_use import USE, add_hours, with_use
from coes_pr22.validators.realtime.records import MARGIN_NEEDS, STATE, Group, Records, Survey, audited_span
from coes_pr22.validators.tables.liquidation import Reserve
from coes_pr22.validators.tables.realtime import AgcSample, UrsRequest


def scan_for_audit(case: Case) -> Records:
    tracks = case.has(Reserve) and (case.has(STATE) or not case.missing(*MARGIN_NEEDS))
    adds_up = not case.missing(UrsRequest, either(*(column(AgcSample, signal) for signal in TOTALS)))
    signals = (*USE, *(TRACKED if tracks else TOTALS if adds_up else ()))
    records, within = Records(), audited_span(case)
    with ExitStack() as stack:
        timeline = stack.enter_context(timeline_of(case, Wanted(AgcSample, signals, within), records))
        groups = [Group(*names) for names in timeline.blocks.reader.series]
        tracker = Tracker(case, groups, records) if tracks else None
        totals = None
        if adds_up:
            wanted = Wanted(UrsRequest, tuple(TOTALS.values()), within)
            totals = Totals(
                case, groups, stack.enter_context(blocks_of(case, wanted, Survey())), records.totals
            )
        for number, stretches in timeline:
            add_hours(with_use(stretches), groups, records)
            if tracker:
                tracker.add(stretches)
            if totals:
                totals.compare(number, stretches)
        if totals:
            totals.finish(timeline.blocks.reader.empty)
    return records


def scan_for_peaks(case: Case, within: Span) -> Records:
    records = Records()
    with timeline_of(case, Wanted(AgcSample, USE, within), records) as timeline:
        groups = [Group(*names) for names in timeline.blocks.reader.series]
        for _, stretches in timeline:
            used = with_use(stretches).with_columns(system=0).collect()
            add_hours(used.lazy(), groups, records)
            totals = simultaneous(used, "system", up=pl.col("up"), down=pl.col("down"))
            for hour, up, down in totals.group_by("hour").agg(pl.max("up", "down")).iter_rows():
                records.peaks[hour] = Decimal(up) / MICRO, Decimal(down) / MICRO
    return records
