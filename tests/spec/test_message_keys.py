"""Every key that the code names has its sentence, and every sentence has a key in the code."""

import ast
import re

from coes_pr22.spec import language
from coes_pr22.spec.loading import import_all, load_messages, message_files
from support import ROOT

TOPS = ("app", "reports", "validators", "rules", "spec")
TREES = {
    path.relative_to(ROOT).as_posix(): ast.parse(path.read_text("utf-8"))
    for top in TOPS
    for path in (ROOT / top).rglob("*.py")
}
SAYERS = ("Message", "say", "help_text")
SENTENCES = {f"{file}.{name}" for file in message_files() for name in load_messages(file)}


def keys_given():
    for path, tree in TREES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in SAYERS and node.args:
                yield f"{path}:{node.lineno}", node.args[0]


def declared():
    for package in ("rules", "validators", "reports", "commands", "web"):
        import_all(f"coes_pr22.{package}")
    return language.DECLARED_KEYS


def templates():
    return "\n".join(path.read_text("utf-8") for top in TOPS for path in (ROOT / top).rglob("*.jinja"))


def test_no_key_is_built_where_a_test_cannot_see_it():
    built = (ast.JoinedStr, ast.BinOp)
    assert not (found := sorted(place for place, key in keys_given() if isinstance(key, built))), " ".join(
        found
    )


def test_every_key_has_its_sentence():
    named = {key.value for _, key in keys_given() if isinstance(key, ast.Constant)}
    named |= set(re.findall(r"""\bt\(["']([\w.]+)["'][,)]""", templates()))
    assert len(named) > 500
    assert not (found := sorted((named | declared()) - SENTENCES)), " ".join(found)


def test_a_text_shaped_like_a_key_is_one():
    """Keys also travel in variables and tables before they are said."""
    texts = {n.value for tree in TREES.values() for n in ast.walk(tree) if isinstance(n, ast.Constant)}
    shaped = {t for t in texts if isinstance(t, str) and re.fullmatch(r"[a-z_]+\.\w+", t)}
    suffixes = ("csv", "docx", "xlsx", "html", "json", "yaml", "jinja", "css", "js", "md", "xml", "bin")
    keys = {text for text in shaped if text.split(".")[0] in message_files() and not text.endswith(suffixes)}
    assert not (found := sorted(keys - SENTENCES)), " ".join(found)


def test_no_sentence_is_dead():
    texts = {n.value for tree in TREES.values() for n in ast.walk(tree) if isinstance(n, ast.Constant)}
    in_templates = set(re.findall(r"""["'](\w+\.\w*)["']""", templates()))
    # A template may finish a key, as in t("area." ~ name), and code may take a whole file.
    starts = set(re.findall(r"""["'](\w+\.\w*)["'] ~""", templates()))
    code = "\n".join((ROOT / path).read_text("utf-8") for path in TREES)
    starts |= {f"{file}." for file in re.findall(r'load_messages\("(\w+)"\)', code)}
    unused = SENTENCES - texts - in_templates - declared()
    assert not (found := sorted(key for key in unused if not key.startswith(tuple(starts)))), " ".join(found)
