"""Pages: logging in and out, and the language."""

import re
from typing import Annotated

from fastapi import APIRouter, Form, HTTPException, Response
from fastapi.responses import RedirectResponse

from compliance.i18n import Language
from compliance.web.accounts import SESSION_SECONDS, Throttled
from compliance.web.guard import LANGUAGE_COOKIE, LOGIN_COOKIE, SESSION_COOKIE, token_of
from compliance.web.rendering import page
from compliance.web.service import AtDesk, Desk

router = APIRouter()

_A_YEAR = 365 * 24 * 3600


def _with_cookie(response: Response, desk: Desk, name: str, value: str, seconds: int) -> Response:
    secure = desk.request.url.scheme == "https"
    response.set_cookie(name, value, seconds, httponly=True, secure=secure, samesite="lax")
    return response


def log_in(desk: Desk, name: str, password: str) -> str:
    accounts, client = desk.site.accounts, desk.request.client
    if accounts is None:
        raise HTTPException(404)
    try:
        token = accounts.log_in(name, password, client.host if client else "")
    except Throttled:
        raise HTTPException(429) from None
    if token is None:
        raise HTTPException(401, "password")
    return token


@router.get("/login")
def login_form(desk: AtDesk) -> Response:
    if desk.user:
        return RedirectResponse("/", 303)
    form = page(desk, "login", failure=None, name="")
    return _with_cookie(form, desk, LOGIN_COOKIE, desk.request.state.login, SESSION_SECONDS)


@router.post("/login")
def login(
    desk: AtDesk, name: Annotated[str, Form()] = "", password: Annotated[str, Form()] = ""
) -> Response:
    try:
        token = log_in(desk, name, password)
    except HTTPException as error:
        failure = "password" if error.status_code == 401 else error.status_code
        return page(desk, "login", error.status_code, failure=failure, name=name)
    return _with_cookie(RedirectResponse("/", 303), desk, SESSION_COOKIE, token, SESSION_SECONDS)


@router.post("/logout")
def logout(desk: AtDesk) -> Response:
    if desk.site.accounts:
        desk.site.accounts.log_out(token_of(desk.request))
    return _with_cookie(RedirectResponse("/", 303), desk, SESSION_COOKIE, "", 0)


@router.get("/language")
def language(desk: AtDesk, to: Language, back: str = "/") -> Response:
    is_own_page = re.fullmatch(r"/(\w[\w/-]*)?(\?[\w=&%+.,-]*)?", back, re.ASCII)
    response = RedirectResponse(back if is_own_page else "/", 303)
    return _with_cookie(response, desk, LANGUAGE_COOKIE, to, _A_YEAR)
