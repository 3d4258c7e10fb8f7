"""Pages: uploading, results, verification and comparison."""

from collections.abc import Mapping
from typing import Annotated, Any

from fastapi import APIRouter, Depends, File, HTTPException, Request, Response, UploadFile
from fastapi.responses import RedirectResponse

from compliance.errors import Refusal
from compliance.optimise import tables as design_tables
from compliance.optimise.model import PROPOSAL_JSON, Proposal
from compliance.register import recording
from compliance.result.model import Result
from compliance.verify.comparison import compare_results
from compliance.web.job_folder import ANALYSIS_NAME, Job
from compliance.web.rendering import page, problems_of
from compliance.web.runs import Draft
from compliance.web.service import AtDesk, Desk, download

router = APIRouter()

Upload = Annotated[UploadFile | None, File()]
SeveralUploads = Annotated[list[UploadFile] | None, File()]

_LOTS_PER_PAGE = 250


async def _text_fields(request: Request) -> dict[str, str]:
    return {name: x for name, x in (await request.form()).items() if isinstance(x, str)}


Fields = Annotated[dict[str, str], Depends(_text_fields)]


def to_job(job: Job) -> Response:
    return RedirectResponse(f"/runs/{job.folder.name}", 303)


@router.get("/")
def home(desk: AtDesk) -> Response:
    return page(desk, "home", drafts=desk.site.jobs.drafts())


@router.get("/template")
def template(desk: AtDesk) -> Response:
    from compliance.outputs.workbooks.template import template

    return download("plantilla.xlsx", template(desk.language))


@router.post("/runs")
def upload(
    desk: AtDesk,
    workbook: Upload = None,
    eiopa: Upload = None,
    mapping: Upload = None,
    tables: SeveralUploads = None,
) -> Response:
    return to_job(
        desk.start_check(
            {"workbook": workbook, "eiopa": eiopa, "mapping": mapping, "tables": tables}
        )
    )


@router.post("/demo")
def demo(desk: AtDesk) -> Response:
    return to_job(desk.start_demo())


@router.get("/runs/{reference}")
def run_page(desk: AtDesk, reference: str) -> Response:
    return _run_page(desk, reference)


def _job_page(desk: Desk, run: Draft) -> Response:
    if content := run.file(PROPOSAL_JSON):
        proposal = Proposal.model_validate_json(content)
        return page(
            desk, "proposal", run=run, job=run.status, proposal=proposal, design=design_tables
        )
    if content := run.file(ANALYSIS_NAME):
        (group,) = Result.model_validate_json(content).groups.values()
        return page(desk, "analysis", run=run, job=run.status, group=group)
    return page(desk, "job", run=run, job=run.status)


def _run_page(
    desk: Desk,
    reference: str,
    status: int = 200,
    typed: Mapping[str, str] | None = None,
    **context: Any,
) -> Response:
    run = desk.run(reference)
    if run.status and run.status.entry:
        return RedirectResponse(f"/runs/e{run.status.entry}", 303)
    result = run.result(desk.language)
    if result is None:
        assert isinstance(run, Draft)
        return _job_page(desk, run)
    earlier = recording.superseded_by(desk.site.register.entries(), result)
    return page(
        desk,
        "result",
        status,
        run=run,
        job=run.status,
        result=result,
        earlier=earlier,
        typed=typed or {},
        **context,
    )


@router.get("/runs/{reference}/groups/{number}")
def group_page(desk: AtDesk, reference: str, number: int, lots: int = 1) -> Response:
    """Groups go by number, since a name may hold anything."""
    result = desk.result(reference)
    if not 1 <= number <= len(result.groups) or lots < 1:
        raise HTTPException(404)
    name, group = list(result.groups.items())[number - 1]
    # Those that need attention come first.
    assets = sorted(group.assets.items(), key=lambda each: each[1].eligible is True)
    return page(
        desk,
        "group_page",
        reference=reference,
        result=result,
        number=number,
        name=name,
        group=group,
        assets=assets[(lots - 1) * _LOTS_PER_PAGE : lots * _LOTS_PER_PAGE],
        lot_pages=range(1, -(-len(assets) // _LOTS_PER_PAGE) + 1),
        lot_page=lots,
    )


@router.get("/runs/{reference}/files/{name}")
def file(desk: AtDesk, reference: str, name: str) -> Response:
    return desk.file(reference, name)


@router.post("/runs/{reference}/delete")
def delete(desk: AtDesk, reference: str) -> Response:
    desk.delete(reference)
    return RedirectResponse("/", 303)


@router.post("/runs/{reference}/enter")
def enter(desk: AtDesk, reference: str, fields: Fields) -> Response:
    author, result = desk.author(fields.get("author")), desk.run(reference).result(desk.language)
    names = result.groups if result else {}
    remedies = {name: fields.get(f"remedy-{at}", "") for at, name in enumerate(names, start=1)}
    try:
        entry = desk.enter(reference, author, remedies, fields.get("correction"))
    except Refusal as refused:
        return _run_page(desk, reference, 422, fields, problems=problems_of(refused, desk))
    return RedirectResponse(f"/runs/e{entry.number}", 303)


@router.get("/verifications")
def verification_form(desk: AtDesk) -> Response:
    return page(desk, "verify")


@router.post("/verifications")
def verify(desk: AtDesk, dossier: Upload = None, workbook: Upload = None) -> Response:
    return to_job(desk.start_verification({"dossier": dossier, "workbook": workbook}))


@router.get("/compare")
def compare(desk: AtDesk, old: str = "", new: str = "") -> Response:
    drafts = [x for x in desk.site.jobs.drafts() if x.summary]
    entries = [x for x in reversed(desk.site.register.entries()) if x.record.kind == "run"]
    results = [desk.result(each) for each in (old, new)] if old and new else []
    changes = compare_results(results[0], results[1], desk.language) if results else []
    return page(
        desk,
        "compare",
        drafts=drafts,
        entries=entries,
        old=old,
        new=new,
        results=results,
        changes=changes,
    )
