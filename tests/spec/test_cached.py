"""Nothing stale or damaged is ever taken from the cache."""

import sys

import pytest

from coes_pr22.spec import cached
from coes_pr22.spec.loading import read_yaml
from coes_pr22.validators.core import check


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(cached, "FOLDER", tmp_path / "cache")
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    return cached.FOLDER


def test_a_value_is_reused_until_its_source_changes(folder):
    asked = [("a", 1), ("a", 2), ("b", 3)]
    assert [cached.derived("x", source, lambda n=n: n) for source, n in asked] == [1, 1, 3]


def test_an_amended_number_is_read_at_once(folder, tmp_path):
    for value in ("1.10", "1.20"):
        (path := tmp_path / "parameters.yaml").write_text(f"factor: {value}", "utf-8")
        assert read_yaml(path) == {"factor": value}


def test_a_damaged_or_unwritable_cache_is_passed_over(folder, monkeypatch):
    cached.derived("x", "a", lambda: 1)
    (kept,) = folder.iterdir()
    kept.write_bytes(kept.read_bytes()[:-2])
    assert cached.derived("x", "a", lambda: 2) == 2
    monkeypatch.setattr(cached, "FOLDER", kept / "under a file")
    assert cached.derived("x", "a", lambda: 3) == 3


def test_a_new_or_changed_module_changes_the_stamps(tmp_path):
    (tmp_path / "checks").mkdir()
    seen = [cached.stamps(tmp_path)]
    for text in ("a = 1", "a = 10"):
        (tmp_path / "checks/new.py").write_text(text, "utf-8")
        seen.append(cached.stamps(tmp_path))
    assert seen[0] != seen[1] != seen[2]


def test_the_checks_kept_are_those_declared():
    assert list(map(vars, check.checks())) == list(map(vars, check._declared()))
