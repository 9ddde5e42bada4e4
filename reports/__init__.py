"""Findings out to people: pages, workbooks and terminal text."""
