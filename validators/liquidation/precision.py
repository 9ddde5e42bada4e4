"""How finely COES's amounts were given, and so how finely they may be judged."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents, rounded
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.settings import TOLERANCE
from coes_pr22.validators.liquidation.months import rows_of_the_month
from coes_pr22.validators.tables.liquidation import PublishedAmount, PublishedPayment

_CENT, _HALF_CENT, _HALF_SOL = Decimal("0.01"), Decimal("0.005"), Decimal("0.50")


@dataclass(frozen=True)
class Precision:
    tolerance: Decimal
    is_in_whole_soles: bool

    @property
    def is_coarse(self) -> bool:
        return self.is_in_whole_soles or self.tolerance > _CENT

    def agree(self, published: Decimal, recomputed: Decimal | None, roundings: int = 0) -> bool:
        """Both are taken to the céntimo, as the report shows them. `roundings` lie between the two."""
        if recomputed is None:
            return False
        if self.is_in_whole_soles:
            return abs(cents(published) - cents(recomputed)) <= _HALF_SOL * max(roundings, 1)
        return abs(cents(published) - cents(recomputed)) <= self.tolerance + _HALF_CENT * roundings

    def beyond_agreement(self, roundings: int) -> Decimal:
        """No two amounts this far apart agree, however each rounds to the céntimo."""
        step = _HALF_SOL if self.is_in_whole_soles else _HALF_CENT
        return self.tolerance + step * max(roundings, 1) + _CENT

    def reproduces(self, published: Decimal, amount: Decimal, roundings: int = 0) -> bool:
        """Stricter than agreement, since among many guesses one would come near by chance."""
        if self.is_coarse or roundings:
            return self.agree(published, amount, roundings)
        return cents(published) == cents(amount)

    def sum_of_rounded(self, parts: Iterable[Decimal]) -> Decimal:
        return sum((rounded(part, 0 if self.is_in_whole_soles else 2) for part in parts), ZERO)


@once_for_all_readings
def precision_of(case: Case) -> Precision:
    amounts = [row.amount for row in rows_of_the_month(case, PublishedAmount)]
    amounts += [row.amount for row in rows_of_the_month(case, PublishedPayment)]
    is_whole = any(amounts) and all(amount == amount.to_integral_value() for amount in amounts)
    return Precision(case[TOLERANCE], is_whole and not case.is_given(TOLERANCE))


def half_step(values: Iterable[Decimal | None]) -> Decimal:
    """Half of a column's last decimal. A spreadsheet drops final zeros, so it has at least two."""
    exponents = [int(value.as_tuple().exponent) for value in values if value is not None]
    return Decimal(5).scaleb(min([-2, *exponents]) - 1)
