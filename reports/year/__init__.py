"""Several months on one page."""
