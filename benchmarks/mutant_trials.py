"""Tries a mutant in a forked child, so that it is never written to a file."""

import gc
import importlib
import json
import os
import signal
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType, FunctionType
from typing import Any

import pytest
from _pytest.runner import runtestprotocol
from mutant_reach import Lines, project_file
from mutants import ROOT, CodeMutant, Mutant, NumberMutant

PYTEST_OPTIONS = ("-qqs", "--tb=no", "--assert=plain", "-pno:cacheprovider", "--disable-warnings")
TIMEOUT = "timeout"
LOADING = "loading"
_STALLED_SECONDS = 900


def forked(jobs: Sequence[Callable[[], Any]], workers: int) -> Iterator[tuple[int, Any]]:
    """The position and the answer of each job, as they end. `TIMEOUT` if it used up its processor time."""
    waiting, running = list(enumerate(jobs))[::-1], {}
    while waiting or running:
        while waiting and len(running) < workers:
            (position, job), scratch = waiting.pop(), tempfile.TemporaryDirectory()
            running[os.fork() or _be_child(job, Path(scratch.name))] = position, scratch
        child, status = os.wait()
        position, scratch = running.pop(child)
        with scratch as folder:
            if os.waitstatus_to_exitcode(status) == -signal.SIGPROF:
                yield position, TIMEOUT
            elif status:
                output = Path(folder, "output").read_text(encoding="utf-8")
                raise RuntimeError(f"a child ended with status {status}:\n{output}")
            else:
                yield position, json.loads(Path(folder, "answer").read_text(encoding="utf-8"))


def _be_child(job: Callable[[], Any], scratch: Path) -> Any:
    try:
        output = os.open(scratch / "output", os.O_WRONLY | os.O_CREAT)
        os.dup2(output, 1)
        os.dup2(output, 2)
        os.environ["PYTEST_DEBUG_TEMPROOT"] = str(scratch)
        sys.addaudithook(_skip_subprocesses)
        (scratch / "answer").write_text(json.dumps(job()), encoding="utf-8")
        os._exit(0)
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(1)


def _skip_subprocesses(event: str, _: object) -> None:
    if event == "subprocess.Popen":
        pytest.skip("another process would not see the mutant")


def _allow(seconds: float) -> None:
    """Counts processor time, so that a busy machine kills no mutant."""
    signal.setitimer(signal.ITIMER_PROF, 3 + 3 * seconds)
    signal.alarm(_STALLED_SECONDS)


def _run(items: Sequence[pytest.Item], seconds: Mapping[str, float]) -> str | None:
    for item, following in zip(items, [*items[1:], None], strict=False):
        _allow(seconds[item.nodeid])
        if any(report.failed for report in runtestprotocol(item, log=False, nextitem=following)):
            return item.nodeid
    return None


def warm_up() -> None:
    """Loads what the reader and the messages keep from their first use, which every child would load anew."""
    loading = importlib.import_module("coes_pr22.spec.loading")
    for name in loading.message_files():
        loading.load_messages(name)
    for kind in ("tables", "results", "variables", "readings"):
        loading.load_all(kind)
    reader = importlib.import_module("coes_pr22.validators.inputs.reader")
    for folder in ROOT.glob("app/examples/*/"):
        reader.read_inputs(folder.glob("*.csv"), {}).close()


class Trials:
    """Holds the tests, collected once. A trial answers with the first test that fails, or `None`."""

    def __init__(self, items: Sequence[pytest.Item], ran_while_loading: Lines) -> None:
        self.items = {item.nodeid: item for item in items}
        self._ran_while_loading = ran_while_loading
        self._functions = {
            (project_file(found.__code__.co_filename), found.__code__.co_qualname): found
            for found in gc.get_objects()
            if type(found) is FunctionType
        }
        gc.freeze()

    def needs_import(self, mutant: Mutant) -> bool:
        """A body that has not run yet can be exchanged in place, which is some fifty times quicker."""
        in_body = isinstance(mutant, CodeMutant) and mutant.in_body
        return not in_body or not mutant.body_lines.isdisjoint(self._ran_while_loading[mutant.file])

    def run(self, mutant: Mutant, tests: Sequence[str], seconds: Mapping[str, float]) -> str | None:
        if self.needs_import(mutant):
            return _run_afresh(mutant, tests, seconds)
        self._exchange_body(mutant)
        return _run([self.items[test] for test in tests], seconds)

    def _exchange_body(self, mutant: CodeMutant) -> None:
        function = self._functions[mutant.file, mutant.function]
        code = compile(mutant.mutated(), function.__code__.co_filename, "exec")
        for name in mutant.function.split("."):
            code = next(c for c in code.co_consts if isinstance(c, CodeType) and c.co_name == name)
        function.__code__ = code
        operations = sys.modules["coes_pr22.rules.engine.operations"]
        for name in ("maximum", "minimum"):
            function.__globals__.setdefault(name, getattr(operations, name))


def _run_afresh(mutant: Mutant, tests: Sequence[str], seconds: Mapping[str, float]) -> str | None:
    for name, module in list(sys.modules.items()):
        file = project_file(vars(module).get("__file__") or "/")
        if name.split(".")[0] in ("coes_pr22", "tests") or file.startswith(("tests", "benchmarks")):
            del sys.modules[name]
    _allow(2)
    # No file changes, so the checks' declarations would otherwise be those kept from an earlier run.
    importlib.import_module("coes_pr22.spec.cached").stamps = lambda *_: object()
    sys.dont_write_bytecode = True
    if isinstance(mutant, NumberMutant):
        loading = importlib.import_module("coes_pr22.spec.loading")
        loading.load_all("parameters")[mutant.function]["value"] = mutant.value
    else:
        _change_at_import(mutant)
    # Collecting costs more than most tests, so files are taken one at a time.
    for file in dict.fromkeys(test.split("::")[0] for test in tests):
        _allow(2)
        pytest.main([str(ROOT / file), *PYTEST_OPTIONS], [chosen := _Chosen(tests, seconds)])
        if chosen.failed:
            return chosen.failed
    return None


def _change_at_import(mutant: CodeMutant) -> None:
    unchanged = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
        if project_file(loader.path) == mutant.file:
            return compile(mutant.mutated(), loader.path, "exec")
        return unchanged(loader, name)

    SourceFileLoader.get_code = get_code


class _Chosen:
    def __init__(self, tests: Sequence[str], seconds: Mapping[str, float]) -> None:
        self.tests, self.seconds = tests, seconds
        self.failed: str | None = LOADING

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if not session.testsfailed:
            items = {item.nodeid: item for item in session.items}
            self.failed = _run([items[test] for test in self.tests if test in items], self.seconds)
        return True
