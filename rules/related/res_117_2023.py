"""Res. 117-2023, Anexo 3: the off-peak price split into the blocks of tariff BT5-I."""

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.units import Energy, EnergyCost, Ratio


@formula("R117-2023:A3.1", symbol="coef")
def block_share(block_energy: Energy, off_peak_energy: Energy) -> Ratio:
    return block_energy / off_peak_energy


@formula("R117-2023:A3.2", symbol="r")
def block_price_ratio(shoulder_basic_price: EnergyCost, base_basic_price: EnergyCost) -> Ratio:
    return shoulder_basic_price / base_basic_price


@formula("R117-2023:A3.3", symbol="precio_base")
def base_block_price(
    pnef: EnergyCost, base_share: Ratio, shoulder_share: Ratio, block_ratio: Ratio
) -> EnergyCost:
    """Formula (3), solved for the base price with formula (2)."""
    return pnef / (base_share + shoulder_share * block_ratio)


@formula("R117-2023:A3.2", symbol="precio_media")
def shoulder_block_price(base_price: EnergyCost, block_ratio: Ratio) -> EnergyCost:
    return base_price * block_ratio


@formula("R117-2023:A3.4", symbol="FN")
def nodal_factor(bar_cmg: EnergyCost, santa_rosa_cmg: EnergyCost) -> Ratio:
    return bar_cmg / santa_rosa_cmg


@formula("R117-2023:A3.4", symbol="precio_BRG")
def nodal_block_price(lima_block_price: EnergyCost, bar_factor: Ratio) -> EnergyCost:
    return lima_block_price * bar_factor
