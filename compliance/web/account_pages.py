"""Pages: the first administrator, the people who may log in, and one's own password."""

from typing import Annotated

from fastapi import APIRouter, Form, HTTPException, Response
from fastapi.responses import RedirectResponse

from compliance.errors import Refusal, refusal
from compliance.web.accounts import ROLES, SESSION_SECONDS, Role
from compliance.web.guard import SESSION_COOKIE
from compliance.web.rendering import page, problems_of
from compliance.web.service import FromRequest, Requester
from compliance.web.session_pages import log_in, with_cookie

router = APIRouter(prefix="/accounts")

Text = Annotated[str, Form()]


def _is_admin(requester: Requester) -> bool:
    return requester.user is not None and requester.user.role == "admin"


def _may_found(requester: Requester) -> bool:
    """Only at the machine itself, and never through a proxy."""
    is_relayed = {"forwarded", "x-forwarded-for"} & {*requester.request.headers}
    site = requester.site
    is_at_hand = site.is_private and not is_relayed and requester.may_write
    return is_at_hand and not site.people.with_role("admin")


def _page(requester: Requester, refused: Refusal | None = None, done: bool = False) -> Response:
    return page(
        requester,
        "accounts",
        422 if refused else 200,
        users=requester.site.people.users() if _is_admin(requester) else None,
        may_found=_may_found(requester),
        roles=ROLES,
        done=done,
        problems=problems_of(refused, requester) if refused else (),
    )


def _done() -> Response:
    return RedirectResponse("/accounts?done=1", 303)


def _set_own(requester: Requester, name: str, role: Role, password: str, again: str) -> Response:
    """Setting a password ends the user's sessions, so this one starts anew."""
    try:
        if password != again:
            raise refusal("passwords_differ")
        requester.site.people.set_user(name, password, role)
    except Refusal as refused:
        return _page(requester, refused)
    token = log_in(requester, name, password)
    return with_cookie(_done(), requester, SESSION_COOKIE, token, SESSION_SECONDS)


@router.get("")
def accounts(requester: FromRequest, done: bool = False) -> Response:
    return _page(requester, done=done)


@router.post("/first")
def first_administrator(
    requester: FromRequest, name: Text = "", password: Text = "", again: Text = ""
) -> Response:
    if not _may_found(requester):
        raise HTTPException(403, "admin")
    if name.strip().casefold() in (each.name for each in requester.site.people.users()):
        return _page(requester, refusal("name_taken", value=name[:80]))
    return _set_own(requester, name.strip(), "admin", password, again)


@router.post("/password")
def change_password(
    requester: FromRequest, current: Text = "", password: Text = "", again: Text = ""
) -> Response:
    user = requester.user
    assert user
    try:
        log_in(requester, user.name, current)
    except HTTPException as error:
        if error.status_code != 401:
            raise
        return _page(requester, refusal("wrong_password"))
    return _set_own(requester, user.name, user.role, password, again)


def _check_manages(requester: Requester, name: str) -> None:
    """Nobody changes their own account here, so an administrator always remains."""
    if not requester.user or not _is_admin(requester):
        raise HTTPException(403, "admin")
    if name.casefold() == requester.user.name:
        raise refusal("own_account")


@router.post("")
def add(
    requester: FromRequest, role: Annotated[Role, Form()], name: Text = "", password: Text = ""
) -> Response:
    try:
        _check_manages(requester, name.strip())
        requester.site.people.set_user(name.strip(), password, role)
    except Refusal as refused:
        return _page(requester, refused)
    return _done()


@router.post("/remove")
def remove(requester: FromRequest, name: Text = "") -> Response:
    try:
        _check_manages(requester, name)
        requester.site.people.remove_user(name)
    except Refusal as refused:
        return _page(requester, refused)
    return _done()
