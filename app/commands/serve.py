from contextlib import suppress

import click

from coes_pr22.commands._options import (
    described,
    lang_option,
    option,
)
from coes_pr22.spec.language import Lang, say


@described("web.help")
@option("web.port", "--port", type=click.IntRange(0, 65535), metavar="N", default=8022)
@option("web.no_browser", "--no-browser", is_flag=True)
@lang_option
def command(port: int, no_browser: bool, lang: Lang) -> None:
    import threading
    import webbrowser

    from coes_pr22.commands._console import reporting_errors
    from coes_pr22.web.server import listen, serve

    with reporting_errors(lang):
        listener = listen(port)
    url = f"http://127.0.0.1:{listener.getsockname()[1]}/"
    print(say("web.listening", lang, url=url), flush=True)
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
    with listener, suppress(KeyboardInterrupt):
        serve(listener, lang)
