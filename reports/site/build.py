"""Builds the site from the installed package."""

import shutil
import tempfile
import uuid
from collections.abc import Mapping
from pathlib import Path

from mkdocs.commands.build import build
from mkdocs.config import load_config

from coes_pr22.reports.site.navigation import MANUAL
from coes_pr22.reports.site.pages import SiteReport
from coes_pr22.reports.site.plugin import ClausePages
from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.problems import InputError, Problem

_SETTINGS = Path(__file__).with_name("base.yaml")
_MANIFEST = ".pr22-site"


def build_site(out: Path, reports: Mapping[str, SiteReport]) -> None:
    """Replaces an earlier site of ours in `out`, and never anything else."""
    out = out.resolve()
    if foreign := _foreign_files(out):
        raise InputError([Problem(Message("site.not_empty", name=foreign[0]), str(out))])
    out.parent.mkdir(parents=True, exist_ok=True)
    draft = out.with_name(f".{out.name}.{uuid.uuid4().hex}.part")
    try:
        with tempfile.TemporaryDirectory() as scratch:
            manual = shutil.copytree(MANUAL, Path(scratch, "docs"))
            config = load_config(str(_SETTINGS), docs_dir=str(manual), site_dir=str(draft))
            config.plugins["clause-pages"] = ClausePages(reports)
            build(config)
        (draft / _MANIFEST).write_text("\n".join(_files_in(draft)), encoding="utf-8")
        out.mkdir(exist_ok=True)
        for old in out.iterdir():
            shutil.rmtree(old) if old.is_dir() else old.unlink()
        for new in draft.iterdir():
            new.replace(out / new.name)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _files_in(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if not path.is_dir())


def _foreign_files(out: Path) -> list[str]:
    if out.is_file():
        return [out.name]
    manifest = out / _MANIFEST
    ours = {_MANIFEST, *(manifest.read_text(encoding="utf-8").splitlines() if manifest.is_file() else ())}
    return [name for name in _files_in(out) if name not in ours]
