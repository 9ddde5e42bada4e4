"""Per-second records of the AGC and of the frequency.

The modules named `frame_*` import polars, so the others import them only inside the functions that need them.
"""
