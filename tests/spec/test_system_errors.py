import errno

import pytest

from coes_pr22.spec.system_errors import reason_of


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        (PermissionError(errno.EACCES, "Permission denied"), "acceso denegado"),
        (OSError(errno.EIO, "Input/output error"), "error EIO del sistema"),
        (ValueError("embedded null byte"), "el sistema no dio el motivo"),
    ],
)
def test_the_systems_english_does_not_reach_a_spanish_sentence(fault, words):
    assert reason_of(fault).render("es") == words
