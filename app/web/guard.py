"""Offers are sensitive: only our own page, on this computer, gets an answer."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from coes_pr22.reports.page import script_hash
from coes_pr22.spec.language import default_language, say

MOST_MEGABYTES = 200


class Guard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        suffix = "" if port == 80 else f":{port}"
        self._hosts = (f"127.0.0.1{suffix}", f"localhost{suffix}")
        # The report is shown in a frame that inherits this policy, hence its script and its inline styles.
        policy = (
            f"default-src 'none'; script-src 'self' {script_hash()}; style-src 'self' 'unsafe-inline'; "
            "img-src data:; connect-src 'self'; frame-src blob:; "
            "frame-ancestors 'self'; base-uri 'none'; form-action 'none'"
        )
        self._headers = {
            "Content-Security-Policy": policy,
            "Cache-Control": "no-store",
            "Cross-Origin-Resource-Policy": "same-origin",
            "X-Content-Type-Options": "nosniff",
        }

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(self._headers)
            await send(message)

        app = self._app
        if refusal := self._refusal(scope):
            text = say(refusal[1], default_language(), megabytes=MOST_MEGABYTES)
            app = JSONResponse({"errors": [text]}, refusal[0])
        await app(scope, receive, send_with_headers)

    def _refusal(self, scope: Scope) -> tuple[int, str] | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        if host not in self._hosts or headers.get("origin", f"http://{host}").lower() != f"http://{host}":
            return 403, "web.foreign"
        if scope.get("method") == "POST":
            length = headers.get("content-length", "")
            if not length.isdecimal() or "transfer-encoding" in headers:
                return 411, "web.too_large"
            if int(length) > MOST_MEGABYTES * 1_000_000:
                return 413, "web.too_large"
        return None
