"""Pages: uploading, results, verification and comparison."""

from collections.abc import Mapping
from typing import Annotated, Any

from fastapi import APIRouter, Depends, File, Form, HTTPException, Request, Response, UploadFile
from fastapi.responses import RedirectResponse

from compliance.errors import Refusal, refusal
from compliance.inputs.guidance.questions import Questions
from compliance.inputs.guidance.tables import UNITS
from compliance.inputs.sheets.schema import sheets, word_lists
from compliance.optimise import tables as design_tables
from compliance.optimise.model import PROPOSAL_JSON, Proposal
from compliance.register import recording
from compliance.result.model import Result
from compliance.verify.comparison import compare_results
from compliance.web.job_folder import ANALYSIS_NAME, QUESTIONS_NAME, Guidance, Job
from compliance.web.rendering import page, problems_of
from compliance.web.runs import Draft
from compliance.web.service import FromRequest, Requester, documents_of, download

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
def home(requester: FromRequest) -> Response:
    return page(
        requester,
        "home",
        drafts=requester.site.jobs.drafts(),
        profiles=requester.site.profiles.every(),
    )


@router.get("/template")
def template(requester: FromRequest) -> Response:
    from compliance.outputs.workbooks.template import template

    return download("plantilla.xlsx", template(requester.language))


@router.post("/runs")
def upload(
    requester: FromRequest,
    workbook: SeveralUploads = None,
    eiopa: Upload = None,
    mapping: Upload = None,
    tables: SeveralUploads = None,
    profile: Annotated[str, Form()] = "",
) -> Response:
    """With no `profile` chosen, the files' names choose it. A mapping given replaces it."""
    requester.author()
    documents = documents_of(
        {"workbook": workbook, "eiopa": eiopa, "mapping": mapping, "tables": tables}
    )
    if "workbook" not in documents:
        raise refusal("nothing_uploaded")
    profiles, guidance = requester.site.profiles, Guidance()
    names = documents["workbook"].file_names()
    chosen = profiles.find(profile) if profile else profiles.for_files(names)
    if chosen and "mapping" not in documents:
        documents = {"workbook": documents["workbook"]} | chosen.documents | documents
        guidance = Guidance(
            saves_profile=True, entity=chosen.entity, likely_day=chosen.next_quarter_end
        )
    return to_job(requester.submit("check", documents, guidance=guidance))


@router.post("/demo")
def demo(requester: FromRequest) -> Response:
    return to_job(requester.start_demo())


@router.get("/runs/{reference}")
def run_page(requester: FromRequest, reference: str) -> Response:
    return _run_page(requester, reference)


def _job_page(requester: Requester, run: Draft) -> Response:
    if content := run.file(PROPOSAL_JSON):
        proposal = Proposal.model_validate_json(content)
        return page(
            requester, "proposal", run=run, job=run.status, proposal=proposal, design=design_tables
        )
    if content := run.file(ANALYSIS_NAME):
        (group,) = Result.model_validate_json(content).groups.values()
        return page(requester, "analysis", run=run, job=run.status, group=group)
    may_retry = requester.may_write and run.status.kind == "check" and not run.status.is_busy
    files = run.inputs()["workbook"].file_names() if may_retry else None
    if may_retry and (content := run.job.output(QUESTIONS_NAME)):
        questions = Questions.model_validate_json(content)
        lists = {"sheets": sheets(), "words": word_lists(), "units": UNITS}
        return page(
            requester, "mapping", run=run, job=run.status, questions=questions, files=files, **lists
        )
    return page(requester, "job", run=run, job=run.status, files=files)


def _run_page(
    requester: Requester,
    reference: str,
    status: int = 200,
    typed: Mapping[str, str] | None = None,
    **context: Any,
) -> Response:
    run = requester.run(reference)
    if run.status and run.status.entry:
        return RedirectResponse(f"/runs/e{run.status.entry}", 303)
    result = run.result(requester.language)
    if result is None:
        assert isinstance(run, Draft)
        return _job_page(requester, run)
    earlier = recording.superseded_by(requester.site.register.entries(), result)
    return page(
        requester,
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
def group_page(requester: FromRequest, reference: str, number: int, lots: int = 1) -> Response:
    """Groups go by number, since a name may hold anything."""
    result = requester.result(reference)
    if not 1 <= number <= len(result.groups) or lots < 1:
        raise HTTPException(404)
    name, group = list(result.groups.items())[number - 1]
    # Those that need attention come first.
    assets = sorted(group.assets.items(), key=lambda each: each[1].eligible is True)
    return page(
        requester,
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
def file(requester: FromRequest, reference: str, name: str) -> Response:
    return requester.file(reference, name)


@router.post("/runs/{reference}/delete")
def delete(requester: FromRequest, reference: str) -> Response:
    requester.delete(reference)
    return RedirectResponse("/", 303)


@router.post("/runs/{reference}/enter")
def enter(requester: FromRequest, reference: str, fields: Fields) -> Response:
    author, result = (
        requester.author(fields.get("author")),
        requester.run(reference).result(requester.language),
    )
    names = result.groups if result else {}
    remedies = {name: fields.get(f"remedy-{at}", "") for at, name in enumerate(names, start=1)}
    try:
        entry = requester.enter(reference, author, remedies, fields.get("correction"))
    except Refusal as refused:
        return _run_page(
            requester, reference, 422, fields, problems=problems_of(refused, requester)
        )
    return RedirectResponse(f"/runs/e{entry.number}", 303)


@router.get("/verifications")
def verification_form(requester: FromRequest) -> Response:
    return page(requester, "verify")


@router.post("/verifications")
def verify(
    requester: FromRequest, dossier: Upload = None, workbook: SeveralUploads = None
) -> Response:
    return to_job(requester.start_verification({"dossier": dossier, "workbook": workbook}))


@router.get("/compare")
def compare(requester: FromRequest, old: str = "", new: str = "") -> Response:
    drafts = [x for x in requester.site.jobs.drafts() if x.summary]
    entries = [x for x in reversed(requester.site.register.entries()) if x.record.kind == "run"]
    results = [requester.result(each) for each in (old, new)] if old and new else []
    changes = compare_results(results[0], results[1], requester.language) if results else []
    return page(
        requester,
        "compare",
        drafts=drafts,
        entries=entries,
        old=old,
        new=new,
        results=results,
        changes=changes,
    )
