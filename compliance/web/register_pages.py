"""Pages: the register."""

from collections.abc import Mapping
from datetime import date
from typing import Annotated, Any

from fastapi import APIRouter, Form, Response
from fastapi.responses import RedirectResponse

from compliance.errors import Refusal
from compliance.register import recording
from compliance.register.chain import FILE_NAME
from compliance.register.entries import NOTE_KINDS, NoteKind
from compliance.web.rendering import page, problems_of
from compliance.web.run_pages import Fields
from compliance.web.service import FromRequest, Requester, download

router = APIRouter(prefix="/register")


def _board_page(
    requester: Requester, status: int = 200, typed: Mapping[str, str] | None = None, **context: Any
) -> Response:
    entries = requester.site.register.entries()
    return page(
        requester,
        "register",
        status,
        boards=requester.boards(),
        entries=entries,
        kinds=NOTE_KINDS,
        typed=typed or {},
        **context,
    )


@router.get("")
def board(requester: FromRequest, entered: int | None = None) -> Response:
    return _board_page(requester, just_entered=entered)


@router.post("/notes")
def note(
    requester: FromRequest,
    fields: Fields,
    kind: Annotated[NoteKind, Form()],
    day: Annotated[date, Form()],
    corrects: Annotated[int | None, Form()] = None,
) -> Response:
    author = requester.author(fields.get("author"))
    entity, group, text = (fields.get(name, "") for name in ("entity", "group", "text"))
    try:
        entry = recording.enter_note(
            requester.site.register,
            kind,
            entity=entity,
            group=group,
            day=day,
            text=text,
            author=author,
            corrects=corrects,
            reference=fields.get("reference"),
        )
    except Refusal as refused:
        return _board_page(requester, 422, fields, problems=problems_of(refused, requester))
    return RedirectResponse(f"/register?entered={entry.number}", 303)


@router.get("/book")
def book(requester: FromRequest, quarter: date, entity: str | None = None) -> Response:
    return page(requester, "book", book=requester.book_entry(entity, quarter))


@router.get("/chain")
def chain(requester: FromRequest) -> Response:
    faults = requester.site.register.faults()
    return page(
        requester,
        "chain",
        faults=faults,
        entries=[] if faults else requester.site.register.entries(),
    )


@router.post("/backup")
def backup(requester: FromRequest) -> Response:
    requester.author()
    return download(f"{recording.today()}-{FILE_NAME}", requester.site.register.backup())
