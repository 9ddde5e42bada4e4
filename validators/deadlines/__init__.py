"""Working days and time limits applied to a case."""
