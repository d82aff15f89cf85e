"""Requests to a platform: bounded in time and size, and never redirected."""

import json
import time
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import requests

from quizgen import limits
from quizgen.errors import QuizgenError

TIMEOUT = 10.0
_LOOPBACK = ("127.0.0.1", "localhost", "::1")


class Unreachable(QuizgenError):
    """The platform may answer later."""


class Reply(NamedTuple):
    """``data`` is None unless the body is JSON."""

    status: int
    data: Any
    text: str
    retry_after: float


def checked_url(url: object) -> str:
    """Secrets travel to these, so plain HTTP is for this machine alone."""
    try:
        parts = (
            urlsplit(url)
            if isinstance(url, str) and len(url) < 2000 and url.isprintable() and "\\" not in url
            else None
        )
    except ValueError:
        parts = None
    if not (
        parts
        and parts.hostname
        and not parts.username
        and (parts.scheme == "https" or (parts.scheme == "http" and parts.hostname in _LOOPBACK))
    ):
        raise QuizgenError(f"'{str(url)[:200]}' must be an address that starts with https://.")
    return str(url)


def call(method: str, url: object, **options: Any) -> Reply:
    address, started = checked_url(url), time.monotonic()
    try:
        with requests.Session() as session:
            session.trust_env = (
                urlsplit(address).hostname not in _LOOPBACK
            )  # no proxy for this machine
            response = session.request(
                method, address, timeout=TIMEOUT, allow_redirects=False, stream=True, **options
            )
            body = b""
            for piece in response.iter_content(4096):
                body += piece
                if (
                    len(body) > limits.PLATFORM_REPLY_BYTES
                    or time.monotonic() - started > 2 * TIMEOUT
                ):
                    raise requests.Timeout
    except requests.RequestException as error:
        what = "took too long" if isinstance(error, requests.Timeout) else "could not be reached"
        raise Unreachable(f"{urlsplit(address).netloc} {what}.") from None
    try:
        data = json.loads(body)
    except (ValueError, RecursionError):
        data = None
    wait = response.headers.get("Retry-After", "")
    text = " ".join(body[:300].decode(errors="replace").replace("\0", "").split())
    return Reply(
        response.status_code,
        data,
        text,
        float(wait[:9]) if wait.isascii() and wait.isdigit() else 0.0,
    )
