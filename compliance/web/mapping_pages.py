"""Pages: the mapping step, new files for a draft, and the insurers' profiles."""

from collections.abc import Mapping
from typing import Annotated

from fastapi import APIRouter, Form, HTTPException, Response
from fastapi.responses import RedirectResponse

from compliance.inputs.files import sorted_by_role
from compliance.inputs.formats.opening import Document
from compliance.inputs.guidance.answers import with_answers
from compliance.inputs.guidance.draft import MAPPING_NAME
from compliance.inputs.guidance.questions import Questions
from compliance.web.job_folder import QUESTIONS_NAME, Guidance
from compliance.web.profiles import Profile
from compliance.web.run_pages import Fields, SeveralUploads, to_job
from compliance.web.runs import Draft
from compliance.web.service import FromRequest, Requester, download, uploaded

router = APIRouter()


def _draft_of_a_check(requester: Requester, reference: str) -> Draft:
    requester.author()
    draft = requester.finished_draft(reference)
    if not draft.status.is_draft:
        raise HTTPException(404)
    return draft


def _again(
    requester: Requester, draft: Draft, documents: Mapping[str, Document], **changes: object
) -> Response:
    """The new job takes the place of a draft that has no result."""
    guidance = (draft.status.guidance or Guidance()).model_copy(update=changes)
    job = requester.submit("check", documents, guidance=guidance)
    if not draft.status.summary:
        requester.site.jobs.delete(draft.job)
    return to_job(job)


@router.post("/runs/{reference}/review")
def review(requester: FromRequest, reference: str) -> Response:
    draft = _draft_of_a_check(requester, reference)
    return _again(requester, draft, draft.inputs(), ask="always")


@router.post("/runs/{reference}/mapping")
def answer(requester: FromRequest, reference: str, fields: Fields) -> Response:
    draft = _draft_of_a_check(requester, reference)
    asked = draft.job.output(QUESTIONS_NAME)
    if asked is None:
        raise HTTPException(404)
    mapping, has_more = with_answers(Questions.model_validate_json(asked), fields)
    return _again(
        requester,
        draft,
        draft.inputs() | {"mapping": mapping.document()},
        ask="always" if has_more or "preview" in fields else "refusal",
        saves_profile="save" in fields,
    )


@router.post("/runs/{reference}/files")
def replace_files(
    requester: FromRequest,
    reference: str,
    workbook: SeveralUploads = None,
    keep: Annotated[list[int] | None, Form()] = None,
) -> Response:
    """`keep` has the positions of the files that stay. A new file replaces one of its name."""
    draft = _draft_of_a_check(requester, reference)
    others, new = draft.inputs(), uploaded(workbook or [])
    earlier = others.pop("workbook").files() if keep else []
    names = {each.name for each in new}
    kept = [x for at, x in enumerate(earlier) if at in (keep or ()) and x.name not in names]
    return _again(requester, draft, others | sorted_by_role([*kept, *new], {}), ask="unclear")


def _profile(requester: Requester, name: str) -> Profile:
    profile = requester.site.profiles.find(name)
    if profile is None:
        raise HTTPException(404)
    return profile


@router.get("/profiles/{name}")
def export_profile(requester: FromRequest, name: str) -> Response:
    return download(MAPPING_NAME, _profile(requester, name).mapping.encode())


@router.post("/profiles/{name}/delete")
def delete_profile(requester: FromRequest, name: str) -> Response:
    requester.author()
    requester.site.profiles.delete(_profile(requester, name))
    return RedirectResponse("/", 303)
