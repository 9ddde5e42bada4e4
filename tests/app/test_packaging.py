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


def files_in(folder):
    paths = (path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(folder).as_posix() for path in paths}


def tree_of(source):
    return {f"{package}/{name}" for top, package in FOLDERS.items() for name in files_in(source / top)}


def install(what, folder):
    """Returns its command, and the options under which that runs the copy in `folder`."""
    target = folder / "installed"
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--no-compile", "--target", target, what)
    elsewhere = {"cwd": folder, "env": {**os.environ, "PYTHONPATH": str(target)}}
    where = run(sys.executable, "-c", "import coes_pr22; print(coes_pr22.__file__)", **elsewhere)
    assert where.startswith(str(target))
    return next((target / "bin").glob("pr22*")), elsewhere


def test_the_wheel_holds_every_file_under_one_name(source, wheel):
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == tree_of(source)


def test_the_demo_and_the_site_come_from_the_wheel(wheel, tmp_path):
    pr22, elsewhere = install(wheel, tmp_path)
    run(pr22, "demo", **elsewhere)
    assert "12,005.93" in (tmp_path / "demo/official-example-penalty/report.html").read_text(encoding="utf-8")
    run(pr22, "docs", "--out", "site", **elsewhere)
    assert (tmp_path / "site/es/clauses/R212-2023-1/index.html").is_file()


def test_git_installs_the_same_files(source, tmp_path):
    pr22, elsewhere = install(f"git+{source.as_uri()}", tmp_path)
    assert {f"coes_pr22/{name}" for name in files_in(tmp_path / "installed/coes_pr22")} == tree_of(source)
    assert "IV.1.6" in run(pr22, "rules", "PRNS", **elsewhere)
