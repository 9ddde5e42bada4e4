"""Per-second files, too large to load, as batches of numbers.

polars takes the cells that are plainly valid; every other one goes to `values/`, like a cell of any table.
All but `gaps` import polars, so they are imported only when a file is streamed.
"""
