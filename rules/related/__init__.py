"""Resolutions next to PR-22, one module each."""
