"""An audit from COES's 31 daily cost workbooks of October 2018, against a pandas script on the same files.

python benchmarks/october.py FOLDER_OF_WORKBOOKS [--rounds 7]
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import PR22, alternate

HERE = Path(__file__).parent


def write_and_confirm(workbooks: Path, folder: Path) -> None:
    """The two programs must be doing the same sums."""
    from october_in_pandas import settlement
    from october_market import write_case

    from coes_pr22 import audit

    known = {name: terms["LIQ"] for name, terms in write_case(workbooks, folder).items() if terms["LIQ"]}
    audited, scripted = {row.urs: row.LIQ for row in audit(folder).results.settlement}, settlement(folder).LIQ
    if any(audited[name] != due or abs(scripted[name] - float(due)) > 0.01 for name, due in known.items()):
        raise SystemExit("the audit or the baseline differs from the separate calculation")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workbooks", type=Path, help="holds CMgCP_2018_10_01.xlsx to CMgCP_2018_10_31.xlsx")
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--write", type=Path, metavar="DIR", help="only write the case")
    arguments = parser.parse_args()
    if arguments.write:
        return write_and_confirm(arguments.workbooks, arguments.write)

    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "case")
        # In a process of its own: a child's peak memory would otherwise start at this one's.
        subprocess.run([sys.executable, __file__, arguments.workbooks, "--write", folder], check=True)
        commands = {
            "audit": (*PR22, "audit", folder, "--set", "simulacion=si", "--out", Path(scratch, "out")),
            "pandas": (sys.executable, HERE / "october_in_pandas.py", folder),
        }
        timings = alternate(commands, arguments.rounds)
    for name, timing in timings.items():
        print(f"{name:7} {timing}")
    print(f"audit / pandas: {timings['audit'].seconds / timings['pandas'].seconds:.2f}")
    return None


if __name__ == "__main__":
    main()
