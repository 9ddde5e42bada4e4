import re

import pytest

from support import ROOT

ROWS = [5, 4, 3, 2, 730, 2, 7, 2]


@pytest.mark.parametrize("lang", ["en", "es"])
def test_each_example_of_the_manual_is_read(folder, lang):
    page = (ROOT / f"docs/{lang}/files.md").read_text(encoding="utf-8")
    examples = re.findall(r"`(\w+)`:\n\n```csv\n(.*?)```", page, re.DOTALL)
    for (table, text), count in zip(examples, ROWS, strict=True):
        assert len(folder.text(f"{table}.csv", text).values(table, "line")) == count
        (folder.path / f"{table}.csv").unlink()
