"""Offers to the adjustment market (10.7, 11.3 to 11.8)."""
