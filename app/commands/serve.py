from contextlib import suppress
from typing import Annotated

import typer

from coes_pr22.commands._options import LangOption, help_text, language
from coes_pr22.spec.language import say

HELP = help_text("web.help")


def command(
    port: Annotated[
        int, typer.Option("--port", min=0, max=65535, metavar="N", help=help_text("web.port"))
    ] = 8022,
    no_browser: Annotated[bool, typer.Option("--no-browser", help=help_text("web.no_browser"))] = False,
    lang: LangOption = None,
) -> None:
    import threading
    import webbrowser

    from coes_pr22.commands._console import reporting_errors
    from coes_pr22.web.server import listen, serve

    chosen = language(lang)
    with reporting_errors(chosen):
        listener = listen(port)
    url = f"http://127.0.0.1:{listener.getsockname()[1]}/"
    print(say("web.listening", chosen, url=url), flush=True)
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
    with listener, suppress(KeyboardInterrupt):
        serve(listener, chosen)
