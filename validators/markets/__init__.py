"""Offers, awards and programmes of the two markets, as their checks share them."""
