"""The example cases of `pr22 demo`."""
