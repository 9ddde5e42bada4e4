"""Listens on the loopback address alone."""

import socket

import uvicorn

from coes_pr22.spec.language import Lang, Message
from coes_pr22.spec.system_errors import reason_of
from coes_pr22.validators.tables.base.problems import InputError
from coes_pr22.web.routes import application


def listen(port: int) -> socket.socket:
    """Port 0 takes any free one."""
    try:
        return socket.create_server(("127.0.0.1", port))
    except OSError as fault:
        reason = reason_of(fault)
        raise InputError(Message("web.port_busy", port=port, reason=reason)) from None


def serve(listener: socket.socket, lang: Lang) -> None:
    app = application(listener.getsockname()[1], lang)
    config = uvicorn.Config(app, log_level="warning", lifespan="off", ws="none", proxy_headers=False)
    uvicorn.Server(config).run([listener])
