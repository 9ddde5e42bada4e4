import errno
from pathlib import Path

import pytest

from coes_pr22.reports.whole import write_whole

OLD = {"report.html": b"old page", "report.json": b"old data"}
NEW = {"report.html": b"new page", "letter.docx": b"new letter", "report.json": b"new data"}


def held(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def write(folder, files):
    return write_whole({folder / name: content for name, content in files.items()})


def test_all_are_replaced_and_nothing_else_is_left(tmp_path):
    write(tmp_path, OLD)
    write(tmp_path, NEW)
    assert held(tmp_path) == NEW


@pytest.mark.parametrize("fault", [PermissionError(errno.EACCES, "Access denied"), KeyboardInterrupt()])
@pytest.mark.parametrize("failing_move", range(len(OLD) + len(NEW)))
def test_whichever_move_fails_the_old_files_stay(tmp_path, monkeypatch, failing_move, fault):
    write(tmp_path, OLD)
    moves, replace = iter(range(99)), Path.replace

    def refusing(path, target):
        if next(moves) == failing_move:
            raise fault
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", refusing)
    with pytest.raises(type(fault)) as raised:
        write(tmp_path, NEW)
    assert held(tmp_path) == OLD
    assert isinstance(fault, KeyboardInterrupt) or Path(raised.value.filename).name in NEW
