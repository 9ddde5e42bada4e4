"""Duties that only a person can confirm."""
