"""Starts a group's repair and its risk analysis. Neither can enter the register."""

from typing import Annotated

from fastapi import APIRouter, Form, HTTPException, Response

from compliance.optimise.requirements import Brief, share_of
from compliance.web.job_folder import Job, Kind
from compliance.web.run_pages import Fields, Upload, to_job
from compliance.web.service import AtDesk, Desk, Uploads, documents_of

router = APIRouter()


def start_study(
    desk: Desk, kind: Kind, reference: str, group: str, uploads: Uploads, **options: str
) -> Job:
    desk.author()
    names = list(desk.result(reference).groups)
    if group not in names:
        raise HTTPException(404)
    documents = desk.run(reference).inputs() | documents_of(uploads)
    back = f"/runs/{reference}/groups/{names.index(group) + 1}"
    return desk.submit(kind, documents, {"group": group, "back": back} | options)


def start_design(desk: Desk, reference: str, brief: Brief, candidates: Upload) -> Job:
    brief.check()
    uploads, written = {"candidates": candidates}, brief.model_dump_json()
    return start_study(desk, "design", reference, brief.group, uploads, brief=written)


def _group_at(desk: Desk, reference: str, number: int) -> str:
    names = list(desk.result(reference).groups)
    if not 1 <= number <= len(names):
        raise HTTPException(404)
    return names[number - 1]


@router.post("/proposals")
def repair(
    desk: AtDesk,
    run: Annotated[str, Form()],
    number: Annotated[int, Form()],
    fields: Fields,
    candidates: Upload = None,
) -> Response:
    def share(name: str) -> float:
        """The form asks for percentages."""
        return share_of((fields.get(name) or "0") + "%")

    brief = Brief(
        group=_group_at(desk, run, number),
        strategy="repair",
        margin=share("margin"),
        min_public=share("min_public"),
        allow_sales="allow_sales" in fields,
    )
    return to_job(start_design(desk, run, brief, candidates))


@router.post("/analyses")
def analyse(
    desk: AtDesk,
    run: Annotated[str, Form()],
    number: Annotated[int, Form()],
    assumptions: Upload = None,
) -> Response:
    group = _group_at(desk, run, number)
    return to_job(start_study(desk, "risk", run, group, {"assumptions": assumptions}))
