"""Forecast errors and the cells of Anexos II and IX, as the sizing checks share them."""
