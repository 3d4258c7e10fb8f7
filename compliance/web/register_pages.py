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
from compliance.web.service import AtDesk, Desk, download

router = APIRouter(prefix="/register")


def _board_page(
    desk: Desk, status: int = 200, typed: Mapping[str, str] | None = None, **context: Any
) -> Response:
    entries = desk.site.register.entries()
    return page(
        desk,
        "register",
        status,
        boards=desk.boards(),
        entries=entries,
        kinds=NOTE_KINDS,
        typed=typed or {},
        **context,
    )


@router.get("")
def board(desk: AtDesk, entered: int | None = None) -> Response:
    return _board_page(desk, just_entered=entered)


@router.post("/notes")
def note(
    desk: AtDesk,
    fields: Fields,
    kind: Annotated[NoteKind, Form()],
    day: Annotated[date, Form()],
    corrects: Annotated[int | None, Form()] = None,
) -> Response:
    author = desk.author(fields.get("author"))
    entity, group, text = (fields.get(name, "") for name in ("entity", "group", "text"))
    try:
        entry = recording.enter_note(
            desk.site.register,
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
        return _board_page(desk, 422, fields, problems=problems_of(refused, desk))
    return RedirectResponse(f"/register?entered={entry.number}", 303)


@router.get("/book")
def book(desk: AtDesk, quarter: date, entity: str | None = None) -> Response:
    return page(desk, "book", book=desk.book_entry(entity, quarter))


@router.get("/chain")
def chain(desk: AtDesk) -> Response:
    faults = desk.site.register.faults()
    return page(
        desk, "chain", faults=faults, entries=[] if faults else desk.site.register.entries()
    )


@router.post("/backup")
def backup(desk: AtDesk) -> Response:
    desk.author()
    return download(f"{recording.today()}-{FILE_NAME}", desk.site.register.backup())
