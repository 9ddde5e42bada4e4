"""The wheel holds the whole tree, and what is installed works far from the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from support import ROOT

FOLDERS = {
    "app": "coes_pr22",
    **{top: f"coes_pr22/{top}" for top in ("spec", "rules", "validators", "reports", "docs")},
}
pytestmark = pytest.mark.xdist_group("packaging")


def run(*command, **options):
    return subprocess.run(
        list(map(str, command)), check=True, capture_output=True, encoding="utf-8", **options
    ).stdout


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    folder = tmp_path_factory.mktemp("source")
    for top in FOLDERS:
        shutil.copytree(ROOT / top, folder / top, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for arguments in (("init",), ("add", "."), (*identity, "commit", "-m", "copy")):
        run("git", *arguments, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(source):
    run(sys.executable, "-m", "build", "--wheel", source)
    return next((source / "dist").glob("*.whl"))


def test_the_wheel_holds_every_file_under_one_name(source, wheel):
    tree = {
        f"{package}/{path.relative_to(source / top).as_posix()}"
        for top, package in FOLDERS.items()
        for path in (source / top).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == tree


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_the_demo_runs_from_an_installed_copy(origin, source, wheel, tmp_path):
    what = wheel if origin == "wheel" else f"git+{source.as_uri()}"
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--target", tmp_path / "installed", what)
    elsewhere = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(tmp_path / "installed")}}
    assert run(sys.executable, "-c", "import coes_pr22; print(coes_pr22.__file__)", **elsewhere).startswith(
        str(tmp_path)
    )
    run(next((tmp_path / "installed/bin").glob("pr22*")), "demo", **elsewhere)
    assert "12,005.93" in (tmp_path / "demo/official-example-penalty/report.html").read_text(encoding="utf-8")
    if origin == "wheel":
        run(sys.executable, "-m", "coes_pr22", "docs", "--out", "site", **elsewhere)
        assert (tmp_path / "site/es/clauses/R212-2023-1/index.html").is_file()
