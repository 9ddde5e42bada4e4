import re
import subprocess
import sys

import pytest

from support import environment


@pytest.fixture(scope="session")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="session")
def url(scratch):
    variables = environment(**dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(scratch)))
    command = [sys.executable, "-m", "coes_pr22", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, encoding="utf-8", env=variables, cwd=scratch
    ) as server:
        yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        server.terminate()
