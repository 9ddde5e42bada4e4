"""report.xlsx: the findings, the inputs, and the liquidation as live formulas."""
