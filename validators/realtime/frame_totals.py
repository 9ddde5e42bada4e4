"""I.3.1 and I.3.2: the powers of each URS in `consignas_urs`, against the sums over its groups in `agc`."""

from collections import Counter
from collections.abc import Sequence

import polars as pl

from coes_pr22.rules.anexo_i import equals_its_groups
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.realtime.clock import MICRO
from coes_pr22.validators.realtime.frame_algebra import micro, on_columns
from coes_pr22.validators.realtime.frame_blocks import Blocks
from coes_pr22.validators.realtime.frame_comparing import Comparer
from coes_pr22.validators.realtime.frame_signal import simultaneous
from coes_pr22.validators.realtime.records import Comparisons, Grade, Group
from coes_pr22.validators.realtime.settings import MW_TOLERANCE

TOTALS = {"power": "power", "po": "sustained"}
"""Each signal of a group, and that of its URS."""
_t = pl.col("t")


class Totals:
    def __init__(self, case: Case, groups: Sequence[Group], requests: Blocks, found: Comparisons) -> None:
        self._requests, self._comparer = requests, Comparer(found, requests.reader.origins)
        self._tolerance = float(case[MW_TOLERANCE] * MICRO)
        owners, asked = [identity(g.urs) for g in groups], [urs for urs, _ in requests.reader.series]
        sizes = Counter(owners)
        self._owners = pl.Series("u", owners, pl.String)
        self._asked = pl.DataFrame(
            [(urs, identity(urs), sizes[identity(urs)]) for urs in asked],
            {"subject": pl.String, "u": pl.String, "groups": pl.Int32},
            orient="row",
        )

    def compare(self, number: int, stretches: pl.DataFrame) -> None:
        asked = self._requests.cycles(number)
        if asked.is_empty():
            return
        sure = stretches.filter(pl.col("grade") == Grade.SURE.value)
        parts = {f"{signal}_sum": micro(pl.col(signal)) for signal in TOTALS}
        parts |= {f"{signal}_n": pl.col(signal).is_not_null().cast(pl.Int32) for signal in TOTALS}
        sums = simultaneous(sure.with_columns(self._owners.gather(sure["g"])), "u", **parts)
        rows = asked.hstack(self._asked[asked["g"]]).sort("u", "t")
        rows = rows.join_asof(
            sums.with_columns(end=_t + pl.col("ms")), on="t", by="u", check_sortedness=False
        )
        for signal, own in TOTALS.items():
            total, stated = pl.col(f"{signal}_sum"), pl.col(own)
            is_known = (
                (_t < pl.col("end")) & (pl.col(f"{signal}_n") == pl.col("groups")) & stated.is_not_null()
            )
            known = rows.filter(is_known)
            self._comparer.note(rows.filter(~is_known.fill_null(False)), f"{signal}_missing")
            self._comparer.count(signal, known)
            agrees = on_columns(equals_its_groups)(micro(stated), total, self._tolerance)
            self._comparer.note(known.filter(~agrees), f"{signal}_differs", total / MICRO, stated)

    def finish(self, no_rows: pl.DataFrame) -> None:
        """The requests of hours in which `agc` has nothing."""
        for number in sorted(self._requests.numbers):
            self.compare(number, no_rows.with_columns(ms=_t, grade=pl.col("g")))
