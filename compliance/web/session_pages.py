"""Pages: logging in and out, and the language."""

import re
from typing import Annotated
from urllib.parse import unquote

from fastapi import APIRouter, Form, HTTPException, Response
from fastapi.responses import RedirectResponse

from compliance.i18n import Language
from compliance.web.accounts import SESSION_SECONDS, Throttled
from compliance.web.guard import (
    BACK_COOKIE,
    LANGUAGE_COOKIE,
    LOGIN_COOKIE,
    SESSION_COOKIE,
    token_of,
)
from compliance.web.rendering import page
from compliance.web.service import FromRequest, Requester

router = APIRouter()

_A_YEAR = 365 * 24 * 3600


def with_cookie(
    response: Response, requester: Requester, name: str, value: str, seconds: int
) -> Response:
    secure = requester.request.url.scheme == "https"
    response.set_cookie(name, value, seconds, httponly=True, secure=secure, samesite="lax")
    return response


def log_in(requester: Requester, name: str, password: str) -> str:
    accounts, client = requester.site.accounts, requester.request.client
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
def login_form(requester: FromRequest) -> Response:
    if requester.user:
        return RedirectResponse("/", 303)
    form = page(requester, "login", failure=None, name="")
    return with_cookie(
        form, requester, LOGIN_COOKIE, requester.request.state.login, SESSION_SECONDS
    )


@router.post("/login")
def login(
    requester: FromRequest, name: Annotated[str, Form()] = "", password: Annotated[str, Form()] = ""
) -> Response:
    try:
        token = log_in(requester, name, password)
    except HTTPException as error:
        failure = "password" if error.status_code == 401 else error.status_code
        return page(requester, "login", error.status_code, failure=failure, name=name)
    response = _back_to(unquote(requester.request.cookies.get(BACK_COOKIE, "/")))
    with_cookie(response, requester, SESSION_COOKIE, token, SESSION_SECONDS)
    if BACK_COOKIE in requester.request.cookies:
        response.delete_cookie(BACK_COOKIE)
    return response


def _back_to(page: str) -> Response:
    is_own_page = re.fullmatch(r"/(\w[\w/-]*)?(\?[\w=&%+.,-]*)?", page, re.ASCII)
    return RedirectResponse(page if is_own_page else "/", 303)


@router.post("/logout")
def logout(requester: FromRequest) -> Response:
    if requester.site.accounts:
        requester.site.accounts.log_out(token_of(requester.request))
    return with_cookie(RedirectResponse("/", 303), requester, SESSION_COOKIE, "", 0)


@router.get("/language")
def language(requester: FromRequest, to: Language, back: str = "/") -> Response:
    return with_cookie(_back_to(back), requester, LANGUAGE_COOKIE, to, _A_YEAR)
