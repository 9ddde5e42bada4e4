"""Mutation testing of rules/, the legal numbers and the subjects' checks. It needs `fork`, so not Windows.

    python benchmarks/mutation.py [FILE ...] [--only TEXT] [--sample N] [--list] [--workers N]

Exits 1 if a mutant survives that equivalent_mutants/ does not explain, or if an entry there is out of date.
"""

import argparse
import importlib
import json
import os
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from random import Random

import hypothesis
import pytest
import yaml
from mutant_reach import Reach, Trace, reached, record
from mutant_trials import LOADING, PYTEST_OPTIONS, TIMEOUT, Trials, forked, warm_up
from mutants import ROOT, Mutant, NumberMutant, mutants_of

_LIBRARIES = ("highspy", "holidays.countries", "pint", "polars", "python_calamine", "xlsxwriter")


def equivalents() -> set[str]:
    return {
        str(Mutant(file, function, change))
        for path in Path(__file__).with_name("equivalent_mutants").glob("*.yaml")
        for file, functions in yaml.safe_load(path.read_text(encoding="utf-8")).items()
        for function, changes in functions.items()
        for change in changes
    }


class Campaign:
    """A pytest plugin that takes over once the tests are collected."""

    def __init__(self, mutants: Sequence[Mutant], options: argparse.Namespace) -> None:
        self.mutants, self.options = mutants, options
        self.killers: dict[Mutant, str | None] = {}

    @pytest.hookimpl(wrapper=True)
    def pytest_collection(self):
        with reached() as (_, self.ran_while_loading):
            for package in ("rules", "validators", "reports"):
                importlib.import_module("coes_pr22.spec.loading").import_all(f"coes_pr22.{package}")
            return (yield)

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            pytest.exit("the tests cannot be collected")
        items = [item for item in session.items if "browser" not in item.fixturenames]
        reach = Reach(self.baseline(items))
        warm_up()
        trials = Trials(items, self.ran_while_loading[""])
        killers: dict[Mutant, str | None] = {}
        # A test that killed one mutant of a function is the likeliest to kill the next.
        proven: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)

        def trial(mutant: Mutant) -> str | None:
            first = [test for test, _ in proven[mutant.file, mutant.function].most_common(4)]
            at_import, budget = trials.needs_import(mutant), self.options.budget
            tests = reach.tests(mutant, at_import=at_import, budget=budget, first=first)
            return trials.run(mutant, tests, reach.seconds)

        for position, killer in forked([partial(trial, m) for m in self.mutants], self.options.workers):
            mutant = self.mutants[position]
            killers[mutant] = killer
            proven[mutant.file, mutant.function].update([killer] if killer else [])
            if self.options.verbose:
                print(f"{mutant}  [{killer or 'survived'}]", flush=True)
        self.control(trials, killers, reach.seconds)
        self.killers = killers
        return True

    def baseline(self, items: Sequence[pytest.Item]) -> dict[str, Trace]:
        kept = self.options.record
        traces = json.loads(kept.read_text(encoding="utf-8")) if kept and kept.exists() else {}
        mutated = {path.resolve() for path in every_file()}
        modules = [
            m for m in sys.modules.values() if Path(vars(m).get("__file__") or "").resolve() in mutated
        ]
        caches = {
            value
            for module in modules
            for value in vars(module).values()
            if hasattr(value, "cache_clear") and value.__module__ == module.__name__
        }
        new, workers = [item for item in items if not traces.get(item.nodeid)], self.options.workers
        jobs = [partial(record, new[first::workers], caches) for first in range(min(workers, len(new)))]
        for _, found in forked(jobs, workers):
            traces |= found
        if kept:
            kept.write_text(json.dumps(traces), encoding="utf-8")
        if failing := [item.nodeid for item in items if not traces[item.nodeid]]:
            pytest.exit(f"these tests fail with no mutant: {failing}")
        return {item.nodeid: Trace(*traces[item.nodeid]) for item in items}

    def control(
        self, trials: Trials, killers: Mapping[Mutant, str | None], seconds: Mapping[str, float]
    ) -> None:
        """Every test that killed must pass when the same steps put the unchanged code in place."""
        groups: dict[tuple[str, bool], dict[str, Mutant]] = defaultdict(dict)
        for mutant, killer in killers.items():
            if killer not in (None, TIMEOUT, LOADING):
                groups[mutant.file, trials.needs_import(mutant)][killer] = mutant.undone()
        jobs = [
            partial(trials.run, next(iter(group.values())), [*group], seconds) for group in groups.values()
        ]
        if failing := [killer for _, killer in forked(jobs, self.options.workers) if killer]:
            pytest.exit(f"false kills: {failing} also fail with no mutant")


def kind_of(mutant: Mutant) -> str:
    if isinstance(mutant, NumberMutant):
        return "numbers"
    return "checks" if mutant.file.startswith("validators") else "code"


def every_file() -> list[Path]:
    subjects = [folder.parent for folder in ROOT.glob("validators/*/checks")]
    sources = [path for folder in (ROOT / "rules", *subjects) for path in folder.rglob("*.py")]
    return sorted([*sources, *ROOT.glob("spec/*/*/parameters*.yaml")])


def sampled(mutants: Sequence[Mutant], size: int) -> list[Mutant]:
    """The same draw in every run, of up to `size` of each kind."""
    kinds = [[m for m in mutants if kind_of(m) == kind] for kind in dict.fromkeys(map(kind_of, mutants))]
    return [m for own in kinds for m in Random(22).sample(own, min(size, len(own)))]


def report(killers: Mapping[Mutant, str | None], explained: set[str]) -> bool:
    counts: dict[str, Counter[str]] = {"code": Counter(), "numbers": Counter(), "checks": Counter()}
    for mutant in sorted(killers, key=str):
        killer, is_explained = killers[mutant], str(mutant) in explained
        fate = "killed" if killer else "equivalent" if is_explained else "surviving"
        count = counts[kind_of(mutant)]
        count.update({"mutants": 1, fate: 1, TIMEOUT: int(killer == TIMEOUT)})
        if killer in (None, TIMEOUT):
            print(f"{killer or fate:10} {mutant}")
    for kind, count in counts.items():
        if count:
            print(
                f"{kind}: {count['mutants']} mutants, {count['killed']} killed "
                f"({count['killed'] / count['mutants']:.1%}; {count[TIMEOUT]} by timeout), "
                f"{count['equivalent']} equivalent, {count['surviving']} surviving"
            )
    return not any(count["surviving"] for count in counts.values())


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    add = parser.add_argument
    add("files", nargs="*", type=Path, help="source files, or a parameters.yaml (default: all)")
    add("--only", action="append", help="only the mutants whose description holds this text; repeatable")
    add("--sample", type=int, help="a seeded sample of this many mutants of each kind")
    add("--list", action="store_true", help="list the mutants and run nothing")
    add("--workers", type=int, default=os.cpu_count() or 1)
    add(
        "--tests", nargs="+", default=[str(ROOT / "tests")], help="the tests to draw on, as pytest names them"
    )
    add("--budget", type=float, default=8, help="seconds of tests that a mutant must outlast (default: 8)")
    add("--record", type=Path, help="keeps the baseline in this file; later runs trace only new tests")
    add("--again", type=Path, help="the output of a --verbose run: leaves out the mutants that it killed")
    add("--verbose", action="store_true", help="name the test that kills each mutant")
    return parser.parse_args()


def main() -> int:
    options, start = parse_options(), time.perf_counter()
    mutants = [mutant for path in options.files or every_file() for mutant in mutants_of(path)]
    mutants = [mutant for mutant in mutants if any(text in str(mutant) for text in options.only or [""])]
    if options.again:
        lines = options.again.read_text(encoding="utf-8").splitlines()
        killed = {line.rpartition("  [")[0] for line in lines if not line.endswith("[survived]")}
        mutants = [mutant for mutant in mutants if str(mutant) not in killed]
    mutants = sampled(mutants, options.sample) if options.sample else mutants
    if options.list:
        print(*mutants, sep="\n")
        return 0

    sys.dont_write_bytecode = False
    os.environ |= {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "OPENBLAS_NUM_THREADS": "1"}
    for library in _LIBRARIES:
        importlib.import_module(library)
    # The tests' own profile inherits this one: any failing example will do, however large.
    hypothesis.settings.register_profile(
        "mutation", phases=("explicit", "generate"), report_multiple_bugs=False
    )
    hypothesis.settings.load_profile("mutation")
    pytest.main([*options.tests, *PYTEST_OPTIONS], [campaign := Campaign(mutants, options)])
    if not campaign.killers:
        print("No mutant was tried.")
        return 2

    explained = equivalents()
    none_survives = report(campaign.killers, explained)
    stale = explained & {str(mutant) for mutant, killer in campaign.killers.items() if killer}
    if not (options.files or options.only or options.sample or options.again):
        stale |= explained - set(map(str, mutants))
    for entry in sorted(stale):
        print(f"listed as equivalent, but killed or gone: {entry}")
    print(f"{time.perf_counter() - start:.0f} s")
    return 0 if none_survives and not stale else 1


if __name__ == "__main__":
    sys.exit(main())
