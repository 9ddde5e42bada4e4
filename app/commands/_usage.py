"""Click's own words, which it has only in English: the frame of the help, and errors in a command line."""

import re

import click

from coes_pr22.spec.language import Lang, default_language, keys, say

_ERRORS = keys(
    "usage.{}",
    (
        *("missing_argument", "missing_option", "missing_command", "near_option", "no_option"),
        *(
            "near_command",
            "no_command",
            "bad_choice",
            "bad_value",
            "needs_value",
            "takes_no_value",
            "surplus",
        ),
    ),
)
_FRAME = keys("usage.{}", ("usage", "arguments", "options", "commands", "help", "default", "required"))
_END = "(?:$|(?<=':))"  # What follows a colon is a library's own detail.
_NAMES = ("name", "value", "known")


def error_in(lang: Lang, english: str) -> str:
    if lang == "en":
        return english
    english = english.replace("' / '", " / ")  # An option with two names is one name here.
    english = re.sub(r"(?<=[A-Z])\.\.\.'\.$", "'.", english)
    english = re.sub(r"\(Did you mean one of: (.*)\?\)$", r"Did you mean \1?", english)
    english = english.replace("extra arguments (", "extra argument (")
    for key in _ERRORS.values():
        # The English sentence is click's, so with its slots left open it tells which error this is.
        form = re.escape(say(key, "en", **{name: f"\0{name}\0" for name in _NAMES}))
        if found := re.match(re.sub("\0(\\w+)\0", r"(?P<\1>.+?)", form) + _END, english, re.DOTALL):
            return say(key, lang, **found.groupdict())
    return say("usage.other", lang)


def _help_in(lang: Lang, text: str) -> str:
    for key in _FRAME.values():
        text = re.sub(re.escape(say(key, "en")).replace(r"\ ", r"\s+"), say(key, lang), text)
    return text


class Command(click.Command):
    def get_help(self, ctx: click.Context) -> str:
        return _help_in(default_language(), super().get_help(ctx))


class Group(click.Group):
    def get_help(self, ctx: click.Context) -> str:
        return _help_in(default_language(), super().get_help(ctx))
