"""What every request passes before any route sees it: host, origin, login and size."""

import getpass
import hmac
import re
import secrets
from collections.abc import Collection
from contextlib import suppress
from hashlib import sha256
from urllib.parse import quote, urlsplit

from fastapi import HTTPException, Request
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from compliance.i18n import LANGUAGES
from compliance.inputs import limits
from compliance.web.accounts import Accounts, User
from compliance.web.rendering import error_response, is_api

# Cookies are shared by every port of a host, so plain names would clash with other applications'.
SESSION_COOKIE, LANGUAGE_COOKIE, LOGIN_COOKIE = "inmuniza", "inmuniza-lang", "inmuniza-login"
BACK_COOKIE, _BACK_SECONDS = "inmuniza-back", 900
# The mapping step has some thirty for each group, and two for each column.
_MOST_FIELDS = 20_000
LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")

_SAFE_METHODS = ("GET", "HEAD")
_OPEN_PATHS = ("/login", "/language", "/api/v1/sessions")
_UPLOAD_PATHS = re.compile(
    r"(/api/v1)?/(runs(/\w+/(files|signature))?|verifications|proposals|analyses)"
)
_UPLOAD_BYTES, _FORM_BYTES = limits.FILE_BYTES + 50_000_000, 1_000_000
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; base-uri 'none'; "
        "form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


def _is_static(path: str) -> bool:
    return path.startswith("/static/")


def _local_user() -> User:
    with suppress(OSError, KeyError):
        return User(getpass.getuser(), "preparer")
    return User("", "preparer")


def token_of(request: Request) -> str:
    """The API takes the cookie only to read, so that it needs no token against forged requests."""
    scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
    if is_api(request) and scheme.lower() == "bearer":
        return bearer
    return (
        ""
        if is_api(request) and request.method not in _SAFE_METHODS
        else request.cookies.get(SESSION_COOKIE, "")
    )


async def check_form_token(request: Request) -> None:
    if request.method not in _SAFE_METHODS:
        given = (await request.form(max_fields=_MOST_FIELDS)).get("csrf")
        if not isinstance(given, str) or not hmac.compare_digest(
            given.encode(), request.state.csrf.encode()
        ):
            raise HTTPException(403, "csrf")


class Guard:
    def __init__(self, app: ASGIApp, accounts: Accounts, hosts: Collection[str] | None) -> None:
        """`hosts` is None to answer under any name, which needs accounts."""
        assert accounts.are_in_use or hosts
        self._app, self._accounts, self._hosts = app, accounts, hosts
        self._secret = secrets.token_hex()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        request = Request(scope)
        asked = (request.query_params.get("lang"), request.cookies.get(LANGUAGE_COOKIE))
        request.state.language = next((each for each in asked if each in LANGUAGES), "es")
        request.state.csrf = ""

        async def send_with_headers(event: Message) -> None:
            if event["type"] == "http.response.start":
                caching = "no-cache" if _is_static(scope["path"]) else "no-store"
                MutableHeaders(scope=event).update(_HEADERS | {"Cache-Control": caching})
            await send(event)

        limit = _UPLOAD_BYTES if _UPLOAD_PATHS.fullmatch(scope["path"]) else _FORM_BYTES
        answer: ASGIApp = self._app
        try:
            self._check_source(request)
            await self._identify(request)
            if int(request.headers.get("content-length", 0)) > limit:
                raise HTTPException(413)
        except HTTPException as error:
            to_login = error.status_code == 401 and not is_api(request)
            answer = _to_login(request) if to_login else error_response(request, error)
        return await answer(scope, _limited(receive, limit), send_with_headers)

    def _check_source(self, request: Request) -> None:
        """A foreign Host is a rebound name, and a foreign Origin is another site's page."""
        host, origin = request.headers.get("host", "").lower(), request.headers.get("origin")
        try:
            place = urlsplit(f"//{host}")
            is_known = not self._hosts or place.hostname in self._hosts
            is_own = is_known and place.netloc == host and "@" not in host
            same_origin = origin is None or urlsplit(origin.lower()).netloc == host
        except ValueError:
            is_own = same_origin = False
        if not is_own:
            raise HTTPException(400, "host")
        from_elsewhere = request.headers.get("sec-fetch-site") in ("cross-site", "same-site")
        is_plain_visit = request.method in _SAFE_METHODS and "/files/" not in request.scope["path"]
        if not same_origin or (from_elsewhere and not is_plain_visit):
            raise HTTPException(403, "origin")

    async def _identify(self, request: Request) -> None:
        path, state = request.scope["path"], request.state
        if not await run_in_threadpool(lambda: self._accounts.are_in_use):
            state.user, seed = _local_user(), self._secret
        else:
            state.user = await run_in_threadpool(self._accounts.user_of, token_of(request))
            state.login = request.cookies.get(LOGIN_COOKIE) or secrets.token_hex()
            seed = token_of(request) if state.user else self._secret + state.login
        state.csrf = sha256(f"csrf {seed}".encode()).hexdigest()
        if state.user is None and path not in _OPEN_PATHS and not _is_static(path):
            raise HTTPException(401)


def _to_login(request: Request) -> RedirectResponse:
    """Remembers the page asked for, which is not what a browser fetches by itself."""
    response, path, query = RedirectResponse("/login", 303), request.url.path, request.url.query
    if request.method == "GET" and "." not in path:
        page = quote(f"{path}?{query}" if query else path, safe="")
        response.set_cookie(BACK_COOKIE, page, _BACK_SECONDS, httponly=True, samesite="lax")
    return response


def _limited(receive: Receive, limit: int) -> Receive:
    """A chunked body declares no length."""
    received = 0

    async def counting() -> Message:
        nonlocal received
        event = await receive()
        received += len(event.get("body", b""))
        if received > limit:
            raise HTTPException(413)
        return event

    return counting
