"""Which tests can notice a mutant, from one run of the unchanged code."""

import ast
import cProfile
import os
import threading
import time
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from types import CodeType
from typing import NamedTuple

import pytest
from _pytest.runner import runtestprotocol
from mutants import ROOT, CodeMutant, Mutant, pieces

_FOLDERS = ("rules", "validators", "reports", "app")


class Trace(NamedTuple):
    seconds: float
    functions: Sequence[str]
    """As `file:name`. A test that was skipped reaches none."""


@cache
def project_file(filename: str) -> str:
    return os.path.relpath(os.path.realpath(filename), ROOT.resolve())


@contextmanager
def reached() -> Iterator[set[str]]:
    """The project's functions that run. It goes by code objects, so `Formula.using` hides none."""
    functions: set[str] = set()
    codes: set[CodeType] = set()
    threading.settrace(lambda frame, *_: codes.add(frame.f_code))
    with cProfile.Profile(subcalls=False, builtins=False) as profile:
        yield functions
    threading.settrace(None)
    for code in [*codes, *(entry.code for entry in profile.getstats())]:
        if (file := project_file(code.co_filename)).startswith(_FOLDERS):
            functions.add(f"{file}:{code.co_qualname.split('.<locals>')[0]}")


class _SharedFixtures:
    """A test that runs alone pays for the fixtures that it would otherwise share."""

    def __init__(self) -> None:
        self.seconds: dict[tuple[str, str], float] = {}

    @pytest.hookimpl(wrapper=True)
    def pytest_fixture_setup(self, fixturedef, request):
        start = time.process_time()
        value = yield
        if fixturedef.scope != "function":
            self.seconds[request.node.nodeid, fixturedef.argname] = time.process_time() - start
        return value

    def of(self, item: pytest.Item) -> float:
        return sum(
            seconds
            for (scope, name), seconds in self.seconds.items()
            if item.nodeid.startswith(scope) and name in item.fixturenames
        )


def record(items: Sequence[pytest.Item], caches: Iterable) -> dict[str, Trace | None]:
    """The trace of each test; `None` if it fails."""
    traces: dict[str, Trace | None] = {}
    items[0].config.pluginmanager.register(fixtures := _SharedFixtures())
    for item, following in zip(items, [*items[1:], None], strict=True):
        for cached in caches:
            cached.cache_clear()
        start, shared = time.process_time(), fixtures.of(item)
        with reached() as functions:
            reports = runtestprotocol(item, log=False, nextitem=following)
            seconds = time.process_time() - start + shared
        trace = Trace(seconds, [] if any(report.skipped for report in reports) else sorted(functions))
        traces[item.nodeid] = None if any(report.failed for report in reports) else trace
    return traces


class Reach:
    def __init__(self, traces: Mapping[str, Trace]) -> None:
        self.seconds = {test: trace.seconds for test, trace in traces.items()}
        self._tests: dict[str, set[str]] = defaultdict(set)
        for test, trace in traces.items():
            for function in trace.functions:
                self._tests[function].add(test)
        self._mentions: dict[str, list[tuple[str, str, bool]]] = defaultdict(list)
        for path in (path for folder in _FOLDERS for path in (ROOT / folder).rglob("*.py")):
            for name, in_body, piece in pieces(ast.parse(path.read_text(encoding="utf-8"))):
                for word in _words(piece):
                    self._mentions[word].append((project_file(str(path)), name, in_body))

    def _readers(self, name: str) -> set[str]:
        """The functions that name a constant, or another constant made from it."""
        readers, names = set(), [name]
        for known in names:
            for file, owner, in_body in self._mentions[known]:
                readers.add(f"{file}:{owner}")
                if not in_body and owner not in names:
                    names.append(owner)
        return readers

    def tests(self, mutant: Mutant, *, at_import: bool, budget: float) -> list[str]:
        """Cheapest first, for as long as their recorded seconds fit in `budget`."""
        functions = {f"{mutant.file}:{mutant.function}"}
        if at_import:
            functions |= self._readers(mutant.function)
            if not functions & self._tests.keys():
                file = mutant.file if isinstance(mutant, CodeMutant) else ""
                functions = {function for function in self._tests if function.startswith(file)}
        found = set().union(*(self._tests.get(function, ()) for function in functions))
        chosen = []
        for test in sorted(found, key=lambda test: (self.seconds[test], test)):
            if budget > 0:
                chosen.append(test)
                budget -= self.seconds[test]
        return chosen


def _words(piece: ast.AST) -> Iterator[str]:
    for node in ast.walk(piece):
        match node:
            case ast.Name(id=word) | ast.Attribute(attr=word) | ast.Constant(value=str(word)):
                yield word
