"""IV.1.8: the utilisation factors α and β, from the AGC's setpoints."""

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum
from coes_pr22.rules.engine.units import Energy, Power, Ratio, Truth
from coes_pr22.rules.numeral_03 import PERIOD


@formula("IV.1.8", symbol="U_subir")
def upward_use(setpoint: Power, basepoint: Power, presence: Ratio) -> Power:
    return maximum(setpoint - basepoint, ZERO) * presence


@formula("IV.1.8", symbol="U_bajar")
def downward_use(setpoint: Power, basepoint: Power, presence: Ratio) -> Power:
    return maximum(basepoint - setpoint, ZERO) * presence


@formula("IV.1.8", symbol="α, β")
def utilisation_factor(used_energy: Energy, system_assigned: Power) -> Ratio:
    """`used_energy` adds up the use of every group over the seconds of the period."""
    return used_energy / (system_assigned * PERIOD)


@formula("IV.1.8")
def factor_fits(
    published_factor: Ratio, least_factor: Ratio, greatest_factor: Ratio, factor_tolerance: Ratio
) -> Truth:
    return (published_factor >= least_factor - factor_tolerance) & (
        published_factor <= greatest_factor + factor_tolerance
    )
