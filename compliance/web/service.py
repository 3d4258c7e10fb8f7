"""What a user can do, for the pages and the API alike."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import PurePosixPath
from threading import Lock
from typing import Annotated

from fastapi import Depends, HTTPException, Request, Response, UploadFile

from compliance.engine.run import product_rulebook
from compliance.errors import InputError, refusal
from compliance.i18n import Language, Translator
from compliance.inputs.files import sorted_by_role
from compliance.inputs.formats.archives import check_file_size
from compliance.inputs.formats.opening import Document
from compliance.inputs.formats.side_files import bundled
from compliance.outputs.formats import FILE_NAMES, MEDIA_TYPES
from compliance.register import recording
from compliance.register.board import Board, BookEntry, board_of, book_entry
from compliance.register.chain import Register
from compliance.register.entries import Entry
from compliance.result.model import Result
from compliance.version import __version__
from compliance.web.accounts import Accounts, User
from compliance.web.example import example_workbook
from compliance.web.job_folder import Guidance, Job, Kind
from compliance.web.job_queue import Jobs
from compliance.web.profiles import Profiles
from compliance.web.runs import Draft, Run, find_run

Uploads = Mapping[str, UploadFile | Sequence[UploadFile] | None]

_ENTERING = Lock()


@dataclass(frozen=True)
class Site:
    """`accounts` is None where one person uses the machine and nobody logs in."""

    jobs: Jobs
    register: Register
    accounts: Accounts | None
    profiles: Profiles


def _document(upload: UploadFile) -> Document:
    name = PurePosixPath((upload.filename or "").replace("\\", "/")).name[-120:]
    check_file_size(name, upload.size or 0)
    return Document(name, upload.file.read())


def uploaded(files: Sequence[UploadFile | None]) -> list[Document]:
    """A browser sends a file input that was left empty as a file with no name."""
    return [_document(each) for each in files if each and each.filename]


def documents_of(uploads: Uploads) -> dict[str, Document]:
    documents, workbooks = {}, []
    for role, given in uploads.items():
        files = given if isinstance(given, Sequence) else [given]
        found = uploaded(files)
        if role == "workbook":
            workbooks = found
        elif found:
            documents[role] = bundled(found) if role == "tables" else found[0]
    return sorted_by_role(workbooks, documents) if workbooks else documents


def download(name: str, content: bytes) -> Response:
    safe = re.sub(r"[^A-Za-z0-9._-]", "_", name)
    media_type = MEDIA_TYPES.get(PurePosixPath(safe).suffix, "application/octet-stream")
    return Response(
        content,
        media_type=media_type,
        headers={"Content-Disposition": f'attachment; filename="{safe}"'},
    )


class Requester:
    """One request's user and language, at the site."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.site: Site = request.app.state.site
        self.user: User | None = getattr(request.state, "user", None)
        self.language: Language = getattr(request.state, "language", "es")
        self.say = Translator(self.language)

    @property
    def may_write(self) -> bool:
        return self.user is not None and self.user.role == "preparer"

    def author(self, typed: str | None = None) -> str:
        """For a write. A logged-in user cannot sign as someone else."""
        if not self.user or not self.may_write:
            raise HTTPException(403, "role")
        return self.user.name if self.site.accounts or typed is None else typed

    def run(self, reference: str) -> Run:
        return find_run(reference, self.site.jobs, self.site.register)

    def result(self, reference: str) -> Result:
        result = self.run(reference).result(self.language)
        if result is None:
            raise HTTPException(404)
        return result

    def submit(
        self,
        kind: Kind,
        documents: Mapping[str, Document],
        options: Mapping[str, str] | None = None,
        guidance: Guidance | None = None,
    ) -> Job:
        assert self.user
        return self.site.jobs.submit(
            kind, documents, self.user.name, self.language, options, guidance
        )

    def start_check(self, uploads: Uploads) -> Job:
        self.author()
        documents = documents_of(uploads)
        if "workbook" not in documents:
            raise refusal("nothing_uploaded")
        return self.submit("check", documents)

    def start_demo(self) -> Job:
        self.author()
        return self.submit("check", {"workbook": example_workbook()})

    def start_verification(self, uploads: Uploads) -> Job:
        documents = documents_of(uploads)
        if "dossier" not in documents:
            raise refusal("nothing_uploaded")
        return self.submit("verify", documents)

    def file(self, reference: str, name: str) -> Response:
        run = self.run(reference)
        if name == "input" and (workbook := run.inputs().get("workbook")):
            return download(workbook.name, workbook.content)
        content = run.file(name)
        if content is None and name == FILE_NAMES["xlsx"]:
            # An entry's own files never change, so one made today goes by another name.
            name = f"auditoria-recalculada-{__version__}.xlsx" if run.entry else name
            content = self._formulas(run)
        if content is None:
            raise HTTPException(404)
        return download(name, content)

    def _formulas(self, run: Run) -> bytes:
        """Not written with every draft: it is slow, and few want it."""
        result = self.result(run.reference).model_dump_json(exclude_unset=True).encode()
        job = self.submit(
            "formulas", run.inputs() | {"result": Document(FILE_NAMES["json"], result)}
        )
        self.site.jobs.wait_for(job)
        content, status = job.output(FILE_NAMES["xlsx"]), job.status
        self.site.jobs.delete(job)
        if status.state == "refused":
            raise InputError(status.problems[self.language])
        if content is None:
            raise HTTPException(500)
        return content

    def finished_draft(self, reference: str) -> Draft:
        run = self.run(reference)
        if not isinstance(run, Draft):
            raise HTTPException(404)
        if run.status.is_busy:
            raise refusal("still_working")
        return run

    def delete(self, reference: str) -> None:
        self.author()
        self.site.jobs.delete(self.finished_draft(reference).job)

    def enter(
        self, reference: str, author: str, remedies: Mapping[str, str], correction: str | None
    ) -> Entry:
        """A double click, or a repeated request, gives the same entry."""
        with _ENTERING:
            draft = self.finished_draft(reference)
            if number := draft.status.entry:
                return next(x for x in self.site.register.entries() if x.number == number)
            files = self._files_to_enter(draft)
            with suppress(InputError):  # Too large, or the draft of a version since corrected.
                files["formulas"] = Document(FILE_NAMES["xlsx"], self._formulas(draft))
            entry = recording.enter_run(self.site.register, files, author, remedies, correction)
            draft.job.update(entry=entry.number)
        return entry

    @staticmethod
    def _files_to_enter(draft: Draft) -> dict[str, Document]:
        if draft.status.kind in ("design", "risk"):
            raise HTTPException(404, "study")
        # An entry is for ever, so it must not lose its dossier to an interruption.
        if draft.status.state == "failed":
            raise HTTPException(409, "unfinished")
        files = draft.inputs()
        for role, name in (("result", FILE_NAMES["json"]), ("dossier", FILE_NAMES["pdf"])):
            if content := draft.file(name):
                files[role] = Document(name, content)
        if "result" not in files:
            raise HTTPException(404)
        return files

    def book_entry(self, entity: str | None, quarter: date) -> BookEntry:
        entries = self.site.register.entries()
        entity = recording.chosen_entity(entries, entity)
        return book_entry(entries, entity, quarter, product_rulebook(), recording.today(), self.say)

    def boards(self) -> list[Board]:
        entries, today = self.site.register.entries(), recording.today()
        return [
            board_of(entries, x, product_rulebook(), today, self.say)
            for x in recording.entities(entries)
        ]


FromRequest = Annotated[Requester, Depends()]
