"""Which tests can notice a mutant, from one run of the unchanged code."""

import ast
import os
import time
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

import pytest
from _pytest.runner import runtestprotocol
from coverage import Coverage
from mutants import ROOT, CodeMutant, Mutant, pieces

_FOLDERS = ("rules", "validators", "reports", "app")
_DEAREST = 2
"""In budgets. A few long tests reach almost every line, and each survivor would wait for them."""
Lines = dict[str, list[int]]


class Trace(NamedTuple):
    seconds: float
    lines: Lines
    """By file. A test that was skipped reaches none."""


@cache
def project_file(filename: str) -> str:
    return os.path.relpath(os.path.realpath(filename), ROOT.resolve())


@contextmanager
def reached() -> Iterator[tuple[Coverage, dict[str, Lines]]]:
    """The lines that run under each of the tracer's contexts, known once the block ends."""
    found: dict[str, Lines] = defaultdict(lambda: defaultdict(list))
    folders = [f"{ROOT.resolve() / folder}/*" for folder in _FOLDERS]
    tracer = Coverage(data_file=None, config_file=False, include=folders)
    with tracer.collect():
        yield tracer, found
    data = tracer.get_data()
    for file in data.measured_files():
        for line, contexts in data.contexts_by_lineno(file).items():
            for context in contexts:
                found[context][project_file(file)].append(line)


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
    outcomes = {}
    items[0].config.pluginmanager.register(fixtures := _SharedFixtures())
    with reached() as (tracer, lines):
        for item, following in zip(items, [*items[1:], None], strict=True):
            for cached in caches:
                cached.cache_clear()
            tracer.switch_context(item.nodeid)
            start, shared = time.process_time(), fixtures.of(item)
            reports = runtestprotocol(item, log=False, nextitem=following)
            outcomes[item.nodeid] = time.process_time() - start + shared, {r.outcome for r in reports}
    return {
        test: None if "failed" in ends else Trace(seconds, {} if "skipped" in ends else lines[test])
        for test, (seconds, ends) in outcomes.items()
    }


class Reach:
    def __init__(self, traces: Mapping[str, Trace]) -> None:
        self._traces = traces
        self.seconds = {test: trace.seconds for test, trace in traces.items()}
        self._tests: dict[str, dict[int, list[str]]] = defaultdict(lambda: defaultdict(list))
        for test, trace in traces.items():
            for file, lines in trace.lines.items():
                for line in lines:
                    self._tests[file][line].append(test)
        self._mentions: dict[str, list[tuple[str, str, range | None]]] = defaultdict(list)
        self._bodies: dict[tuple[str, str], list[int]] = defaultdict(list)
        for path in (path for folder in _FOLDERS for path in (ROOT / folder).rglob("*.py")):
            file = project_file(str(path))
            for name, in_body, piece in pieces(ast.parse(path.read_text(encoding="utf-8"))):
                lines = range(piece.lineno, piece.end_lineno + 1) if in_body else None
                self._bodies[file, name] += lines or ()
                for word in set(_words(piece)):
                    self._mentions[word].append((file, name, lines))

    def _at(self, file: str, lines: Iterable[int]) -> set[str]:
        return set().union(*(self._tests[file].get(line, ()) for line in lines))

    def _of_readers(self, name: str, file: str) -> set[str]:
        """The tests that name a constant, or another made from it, or reach a statement that does."""
        found, names = self._at(file, self._bodies[file, name]), [name.split(".")[-1]]
        for known in names:
            found.update(test for test in self.seconds if known in _words_of_test_file(test.split("::")[0]))
            for reader, owner, lines in self._mentions[known]:
                if known.startswith("_") and reader != file:
                    continue
                found |= self._at(reader, lines or self._bodies[reader, owner])
                if not lines and owner not in names:
                    names.append(owner)
        return found

    def _varied(self, tests: Iterable[str], files: Iterable[str]) -> list[str]:
        """The cheapest test of each way through these files, then the next of each."""
        met, turns = Counter[tuple[tuple[int, ...], ...]](), {}
        for test in sorted(tests, key=lambda test: (self.seconds[test], test)):
            way = tuple(tuple(sorted(self._traces[test].lines.get(file, ()))) for file in files)
            met[way] += 1
            turns[test] = met[way]
        return sorted(turns, key=turns.__getitem__)

    def tests(self, mutant: Mutant, *, at_import: bool, budget: float, first: Sequence[str]) -> list[str]:
        """Those of `first` that reach it, then others, while their recorded seconds fit in `budget`."""
        is_code = isinstance(mutant, CodeMutant)
        found = self._at(mutant.file, mutant.lines) if is_code else set()
        if at_import:
            found |= self._of_readers(mutant.function, mutant.file)
            if not found:
                found = self._at(mutant.file, self._tests[mutant.file]) if is_code else set(self.seconds)
        chosen = [test for test in first if test in found]
        affordable = {test for test in found if self.seconds[test] <= _DEAREST * budget}
        files = {mutant.file, *(file for file, _, _ in self._mentions[mutant.function] if at_import)}
        for test in self._varied(affordable - set(chosen), files):
            if budget > 0:
                chosen.append(test)
                budget -= self.seconds[test]
        return chosen


@cache
def _words_of_test_file(file: str) -> set[str]:
    return set(_words(ast.parse((ROOT / file).read_text(encoding="utf-8"))))


def _words(piece: ast.AST) -> Iterator[str]:
    for node in ast.walk(piece):
        match node:
            case ast.Name(id=word) | ast.Attribute(attr=word) | ast.Constant(value=str(word)):
                yield word
