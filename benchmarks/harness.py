"""Times whole processes in alternation, so that a busy machine slows all of them alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]
PR22: Command = (sys.executable, "-m", "coes_pr22")
# An installed package comes compiled; an editable one must be allowed to compile itself once.
_ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


@dataclass(frozen=True)
class Timing:
    seconds: float
    peak_mib: float
    """Not measured on Windows, where it is NaN."""

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.peak_mib:.0f} MiB"


def run_once(command: Command) -> Timing:
    start = time.perf_counter()
    process = subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=_ENVIRONMENT
    )
    if sys.platform == "win32":
        status, peak_mib = process.wait(), float("nan")
    else:
        _, outcome, usage = os.wait4(process.pid, 0)
        status = process.returncode = os.waitstatus_to_exitcode(outcome)
        peak_mib = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    if status not in (0, 1):
        raise subprocess.CalledProcessError(status, command)
    return Timing(time.perf_counter() - start, peak_mib)


def alternate(commands: Mapping[str, Command], rounds: int = 5) -> dict[str, Timing]:
    """The median time and the highest memory of each command."""
    runs = [{name: run_once(command) for name, command in commands.items()} for _ in range(rounds)]
    return {
        name: Timing(
            statistics.median(run[name].seconds for run in runs), max(run[name].peak_mib for run in runs)
        )
        for name in commands
    }
