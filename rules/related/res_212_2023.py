"""Res. 212-2023: the incentive factor for undeclared withdrawals. It is not the factor of Anexo X."""

from datetime import date
from decimal import Decimal

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import choose
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Energy, EnergyCost, Money, Ratio, Truth

IN_FORCE = date(2023, 12, 1)
"""Article 6."""
ONE = Decimal(1)


@formula("R212-2023:1", symbol="f_IO")
def inflexibility_factor(io_compensation: Money, market_withdrawals: Energy, mean_cmg: EnergyCost) -> Ratio:
    return io_compensation / market_withdrawals / mean_cmg


@formula("R212-2023:1")
def lima_price_governs(cmg: EnergyCost, f_io: Ratio, lima_price: EnergyCost) -> Truth:
    return cmg * (ONE + f_io) < lima_price


@formula("R212-2023:1", symbol="FI")
def undeclared_withdrawal_factor(cmg: EnergyCost, f_io: Ratio, lima_price: EnergyCost) -> Ratio:
    return choose(lima_price_governs(cmg, f_io, lima_price), lima_price / cmg, ONE + f_io)


@rule("R212-2023:6")
def factor_is_in_force(day: date) -> bool:
    return day >= IN_FORCE
