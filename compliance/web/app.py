"""Builds the application, refusing to expose it without accounts."""

import mimetypes
from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from ipaddress import ip_address
from pathlib import Path

from fastapi import Depends, FastAPI
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from compliance.errors import InputError, Refusal, refusal
from compliance.register.chain import Register
from compliance.resources import resource
from compliance.version import __version__
from compliance.web import (
    account_pages,
    api,
    auditing_pages,
    entering_pages,
    home_pages,
    mapping_pages,
    register_pages,
    run_pages,
    session_pages,
    studies,
)
from compliance.web.accounts import Accounts
from compliance.web.guard import LOOPBACK_NAMES, Guard, check_form_token
from compliance.web.job_queue import Jobs
from compliance.web.profiles import Profiles
from compliance.web.rendering import error_response
from compliance.web.service import Site

# Python asks the Windows registry, where any program may have left a wrong type, and under
# `nosniff` a browser then ignores the file.
_STATIC_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".otf": "font/otf",
    ".svg": "image/svg+xml",
}


def _is_loopback(address: str) -> bool:
    try:
        return ip_address(address).is_loopback
    except ValueError:
        return address == "localhost"


def check_exposure(accounts: Accounts, address: str, public_names: Collection[str]) -> None:
    if (public_names or not _is_loopback(address)) and not accounts.are_in_use:
        raise refusal("needs_accounts")


def create_app(
    data: Path, address: str = "127.0.0.1", public_names: Collection[str] = ()
) -> FastAPI:
    """Once there is an account, everyone logs in. A public name means a proxy in front."""
    accounts, is_local = Accounts(data), _is_loopback(address)
    check_exposure(accounts, address, public_names)
    site = Site(Jobs(data), Register(data), Profiles(data), accounts, is_local and not public_names)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        site.jobs.close()

    # FastAPI's own documentation pages load scripts from the internet.
    app = FastAPI(
        title="Inmuniza",
        version=__version__,
        lifespan=lifespan,
        openapi_url="/api/openapi.json",
        docs_url=None,
        redoc_url=None,
    )
    app.state.site = site
    for pages in (
        home_pages,
        run_pages,
        entering_pages,
        auditing_pages,
        mapping_pages,
        account_pages,
        studies,
        register_pages,
        session_pages,
    ):
        app.include_router(
            pages.router, dependencies=[Depends(check_form_token)], include_in_schema=False
        )
    app.include_router(api.router)
    for suffix, media_type in _STATIC_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    app.mount("/static/fonts", StaticFiles(packages=[("font_source_sans_pro", "files")]))
    app.mount("/static", StaticFiles(directory=resource("templates/web/static")))
    for kind in (HTTPException, RequestValidationError, Refusal, InputError, Exception):
        app.add_exception_handler(kind, error_response)
    names = {*LOOPBACK_NAMES, address, *(each.lower() for each in public_names)}
    app.add_middleware(Guard, accounts=accounts, hosts=names if is_local or public_names else None)
    return app
