"""Every key that the code names has its sentence, and every sentence has a key in the code."""

import ast
import re
from functools import cache
from types import SimpleNamespace

import pytest

from coes_pr22.spec import language
from coes_pr22.spec.loading import import_all, load_messages, message_files
from support import ROOT

TOPS = ("app", "reports", "validators", "rules", "spec")
SAYERS = ("Message", "say", "help_text")
SENTENCES = {f"{file}.{name}" for file in message_files() for name in load_messages(file)}


@cache
def sources():
    paths = (path for top in TOPS for path in (ROOT / top).rglob("*.py"))
    return {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in paths}


@pytest.fixture(scope="module")
def code():
    """Each key that is said, with its place, and every constant."""
    keys, texts = [], set()
    for path, source in sources().items():
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Constant):
                texts.add(node.value)
            elif isinstance(node, ast.Call) and getattr(node.func, "id", "") in SAYERS and node.args:
                keys.append((f"{path}:{node.lineno}", node.args[0]))
    return SimpleNamespace(keys=keys, texts=texts)


def declared():
    for package in ("rules", "validators", "reports", "commands", "web"):
        import_all(f"coes_pr22.{package}")
    return language.DECLARED_KEYS


def templates():
    return "\n".join(path.read_text("utf-8") for top in TOPS for path in (ROOT / top).rglob("*.jinja"))


def test_no_key_is_built_where_a_test_cannot_see_it(code):
    built = (ast.JoinedStr, ast.BinOp)
    assert [place for place, key in code.keys if isinstance(key, built)] == []


def test_every_key_has_its_sentence(code):
    named = {key.value for _, key in code.keys if isinstance(key, ast.Constant)}
    named |= set(re.findall(r"""\bt\(["']([\w.]+)["'][,)]""", templates()))
    assert len(named) > 500
    assert not (found := sorted((named | declared()) - SENTENCES)), " ".join(found)


def test_a_text_shaped_like_a_key_is_one(code):
    """Keys also travel in variables and tables before they are said."""
    shaped = {t for t in code.texts if isinstance(t, str) and re.fullmatch(r"[a-z_]+\.\w+", t)}
    suffixes = ("csv", "docx", "xlsx", "html", "json", "yaml", "jinja", "css", "js", "md", "xml", "bin")
    keys = {text for text in shaped if text.split(".")[0] in message_files() and not text.endswith(suffixes)}
    assert not (found := sorted(keys - SENTENCES)), " ".join(found)


def test_no_sentence_is_dead(code):
    in_templates = set(re.findall(r"""["'](\w+\.\w*)["']""", templates()))
    # A template may finish a key, as in t("area." ~ name), and code may take a whole file.
    starts = set(re.findall(r"""["'](\w+\.\w*)["'] ~""", templates()))
    starts |= {f"{file}." for file in re.findall(r'load_messages\("(\w+)"\)', "\n".join(sources().values()))}
    unused = SENTENCES - code.texts - in_templates - declared()
    assert not (found := sorted(key for key in unused if not key.startswith(tuple(starts)))), " ".join(found)
