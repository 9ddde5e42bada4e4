"""Feeds damaged and odd input to the parsers for a bounded time: none may crash, abort or hang.

python benchmarks/fuzz.py [--seconds 60] [--seed 0] [--keep DIR] [TARGET ...]

Trials run in a child process with a cap on its memory (on Linux), which is replaced if one kills it.
"""

import argparse
import multiprocessing
import shutil
import sys
import tempfile
import time
import traceback
from collections import Counter
from collections.abc import Iterator
from itertools import count
from multiprocessing.connection import Connection
from pathlib import Path
from random import Random

from fuzz_targets import TARGETS

MEMORY_KIB = 2_000_000
HANG_SECONDS = 30


def trial(target: str, seed: int, folder: Path) -> str | None:
    """Where it crashed, if it did. The files that it was given stay in `folder`."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    try:
        TARGETS[target](Random(seed), folder)
    except Exception as fault:
        last = traceback.extract_tb(fault.__traceback__)[-1]
        (folder / "traceback.log").write_text(traceback.format_exc(), encoding="utf-8")
        return f"{type(fault).__name__} at {Path(last.filename).name}:{last.lineno}"
    return None


def _work(target: str, first_seed: int, folder: Path, parent: Connection) -> None:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_KIB * 1024,) * 2)
    for seed in count(first_seed):
        parent.send(trial(target, seed, folder))
        parent.recv()


def outcomes(target: str, seed: int, folder: Path) -> Iterator[tuple[int, str | None]]:
    while True:
        near, far = multiprocessing.Pipe()
        child = multiprocessing.Process(target=_work, args=(target, seed, folder, far), daemon=True)
        child.start()
        far.close()
        try:
            while near.poll(HANG_SECONDS):
                yield seed, near.recv()
                seed += 1
                near.send(None)
            outcome = "hang"
        except (EOFError, ConnectionError):
            outcome = "abort"
        finally:
            child.kill()
            child.join()
        yield seed, outcome
        seed += 1


def fuzz(target: str, seconds: float, first_seed: int, keep: Path | None) -> int:
    failures: Counter[str] = Counter()
    end = time.monotonic() + seconds
    with tempfile.TemporaryDirectory() as scratch:
        for seed, failure in outcomes(target, first_seed, folder := Path(scratch, "case")):
            if failure and (failure not in failures or failure in ("hang", "abort")):
                print(f"{target}, seed {seed}: {failure}", flush=True)
                if keep:
                    shutil.copytree(folder, keep / f"{target}-{seed}", dirs_exist_ok=True)
            failures.update([failure] if failure else [])
            if time.monotonic() > end:
                break
    print(f"{target}: {seed - first_seed + 1:,} trials, {failures.total()} failures", flush=True)
    return failures.total()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    parser.add_argument("--seconds", type=float, default=60, help="for each target")
    parser.add_argument("--seed", type=int, default=0, help="of the first trial")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="where to copy the files of each failure")
    given = parser.parse_args()
    if unknown := set(given.targets) - set(TARGETS):
        parser.error(f"no such target: {', '.join(unknown)}")
    failures = [fuzz(target, given.seconds, given.seed, given.keep) for target in given.targets or TARGETS]
    raise SystemExit(any(failures))


if __name__ == "__main__":
    main()
