"""Anexo IV: the monthly liquidation, and who pays for it. Each formula is for one period or interval."""

import datetime
from collections.abc import Collection, Iterable
from itertools import product

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, choose, maximum, minimum
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import (
    Count,
    Energy,
    EnergyCost,
    Minutes,
    Money,
    Power,
    Ratio,
    ReservePrice,
    Truth,
)
from coes_pr22.rules.numeral_03 import INTERVALS, PERIOD, PERIOD_MINUTES
from coes_pr22.spec.parameters import parameter

UNSUPPLIED_FACTOR = parameter("unsupplied_factor")
UNAVAILABLE_FACTOR = parameter("unavailable_factor")
RUN_PERIODS = parameter("run_periods")
CALLED_FACTOR = parameter("called_factor")
POOLED_TECHNOLOGIES = ("solar", "eolica")
"""Those whose deviations make up DT_RER_Tot, each netted apart."""


@formula("IV.1.2", "IV.2", "14.2", symbol="LIQ")
def liquidation(rad: Money, ar: Money, cad: Money, prns: Money, prndi: Money) -> Money:
    return rad + ar + cad - prns - prndi


@formula("IV.1.4", symbol="RAd")
def awarded_reserve_payment(
    rads: Power,
    awarded_up_price: ReservePrice,
    prs: ReservePrice,
    radb: Power,
    awarded_down_price: ReservePrice,
    prb: ReservePrice,
) -> Money:
    return (rads * (awarded_up_price - prs) + radb * (awarded_down_price - prb)) * PERIOD


@formula("IV.1.5", symbol="AR")
def assigned_reserve_payment(ras: Power, prs: ReservePrice, rab: Power, prb: ReservePrice) -> Money:
    return (ras * prs + rab * prb) * PERIOD


@formula("IV.1.6", "IV.1.7", "IV.2.2", symbol="R_imp")
def charged_shortfall(shortfall: Power, is_agents_fault: Truth) -> Power:
    return choose(is_agents_fault, shortfall, ZERO)


@formula("IV.1.6", "IV.1.7")
def shortfall_exceeds_reserve(shortfall: Power, reserve_to_supply: Power) -> Truth:
    return shortfall > reserve_to_supply


@formula("IV.1.6", "IV.2.2", symbol="PRNS")
def unsupplied_reserve_payment(drs: Power, drb: Power, limit: ReservePrice, cmg: EnergyCost) -> Money:
    return UNSUPPLIED_FACTOR * (drs + drb) * maximum(limit, cmg) * PERIOD


@formula("IV.1.6", symbol="CMgCP")
def hourly_marginal_cost(
    cmg_1: EnergyCost, cmg_2: EnergyCost, cmg_3: EnergyCost, cmg_4: EnergyCost
) -> EnergyCost:
    return (cmg_1 + cmg_2 + cmg_3 + cmg_4) / 4


@formula("IV.1.7", symbol="PRNDI")
def unavailable_reserve_payment(
    indrs: Power, indrb: Power, limit: ReservePrice, coverage_limit: ReservePrice, cmg: EnergyCost
) -> Money:
    return UNAVAILABLE_FACTOR * (indrs + indrb) * maximum(limit, coverage_limit, cmg) * PERIOD


@formula("IV.1.7", symbol="PRNDI")
def unavailable_reserve_payment_as_in_example(
    indrs: Power, indrb: Power, limit: ReservePrice, cmg: EnergyCost
) -> Money:
    return UNAVAILABLE_FACTOR * (indrs + indrb) * maximum(limit, cmg) * PERIOD


@formula("IV.1.8")
def cost_exceeds_limit(cmg: EnergyCost, limit: ReservePrice) -> Truth:
    return cmg > limit


@formula("IV.1.8", symbol="n")
def run_with_reserve(
    previous_run: Count, cmg: EnergyCost, limit: ReservePrice, ras: Power, rab: Power
) -> Count:
    return choose(cost_exceeds_limit(cmg, limit) & (ras + rab > ZERO), previous_run + 1, ZERO)


@formula("IV.1.8", symbol="n")
def run_of_prices(previous_run: Count, cmg: EnergyCost, limit: ReservePrice) -> Count:
    return choose(cost_exceeds_limit(cmg, limit), previous_run + 1, ZERO)


@formula("IV.1.8", symbol="C")
def additional_compensation(
    ras: Power, alpha: Ratio, prs: ReservePrice, rab: Power, beta: Ratio, prb: ReservePrice, cmg: EnergyCost
) -> Money:
    return maximum((ras * (1 - alpha) * (cmg - prs) + beta * rab * (cmg - prb)) * PERIOD, ZERO)


@formula("IV.1.8")
def run_earns_compensation(run: Count) -> Truth:
    return run > RUN_PERIODS


@formula("IV.1.8", symbol="CAd")
def compensation_due(run: Count, compensation: Money) -> Money:
    return choose(run_earns_compensation(run), compensation, ZERO)


@formula("IV.2.1", symbol="AR")
def called_reserve_payment(
    ras: Power, prs: ReservePrice, rab: Power, prb: ReservePrice, cmg: EnergyCost
) -> Money:
    return (ras * minimum(CALLED_FACTOR * cmg, prs) + rab * minimum(CALLED_FACTOR * cmg, prb)) * PERIOD


@formula("IV.3", symbol="E")
def normalised_energy(identified_energy: Energy, isolated_minutes: Minutes) -> Energy:
    return identified_energy * isolated_minutes / PERIOD_MINUTES


@formula("IV.3", symbol="CO")
def isolated_compensation(
    energy_without: Energy, energy_with: Energy, cmg: EnergyCost, variable_cost: EnergyCost
) -> Money:
    return maximum((energy_without - energy_with) * (cmg - variable_cost), ZERO)


@formula("IV.4.1", symbol="Δ")
def interval_error(executed_energy: Energy, programmed_energy: Energy) -> Energy:
    return executed_energy - programmed_energy


@formula("IV.4.1", symbol="ΣΔ")
def error_net_of_equipment(plants_error: Energy, unlinked_energy: Energy) -> Energy:
    """The equipment's energy is negative, as it is metered, when it consumes."""
    return plants_error + minimum(unlinked_energy, ZERO)


@formula("IV.4.1", symbol="D")
def deviation(net_error: Energy) -> Energy:
    return abs(net_error)


@formula("IV.4.1", "14.5", symbol="PagRSF_RER")
def payment_for_deviations(
    liq_tot: Money, dt_rer_tot: Energy, dt_dem: Energy, dt_rer_own: Energy, dt_rer_sum: Energy
) -> Money:
    return liq_tot * (dt_rer_tot / (dt_rer_tot + dt_dem)) * (dt_rer_own / dt_rer_sum)


@formula("IV.4.1", "14.5", symbol="PagRSF_Dem")
def payment_for_withdrawals(
    liq_tot: Money, dt_rer: Energy, dt_dem: Energy, withdrawal: Energy, withdrawals: Energy
) -> Money:
    return liq_tot * (dt_dem / (dt_rer + dt_dem)) * (withdrawal / withdrawals)


@rule("IV.4.2")
def counted_intervals(
    days: Iterable[datetime.date], excluded: Collection[tuple[datetime.date, int]]
) -> list[tuple[datetime.date, int]]:
    return [interval for interval in product(days, INTERVALS) if interval not in excluded]
