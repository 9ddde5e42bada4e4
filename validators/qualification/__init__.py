"""The groups and storage links that make up a URS, as their checks share them."""
