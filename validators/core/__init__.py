"""What every check stands on: the case, the log, the findings and the report."""
