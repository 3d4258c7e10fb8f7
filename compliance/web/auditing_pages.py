"""Pages: verifying a dossier, its receipt, and comparing two results."""

from collections.abc import Sequence
from dataclasses import dataclass

from fastapi import APIRouter, HTTPException, Response

from compliance.portfolio.vocabulary import fold
from compliance.register.entries import Entry
from compliance.verify.comparison import compare_results
from compliance.web.job_folder import Status
from compliance.web.receipts import receipt
from compliance.web.rendering import page
from compliance.web.run_pages import SeveralUploads, Upload, to_job
from compliance.web.service import FromRequest, download

router = APIRouter()


@router.get("/verifications")
def verification_form(requester: FromRequest) -> Response:
    return page(requester, "verify")


@router.post("/verifications")
def verify(
    requester: FromRequest,
    dossier: Upload = None,
    workbook: SeveralUploads = None,
    trust: Upload = None,
) -> Response:
    uploads = {"dossier": dossier, "workbook": workbook, "trust": trust}
    return to_job(requester.start_verification(uploads))


@router.get("/runs/{reference}/receipt")
def download_receipt(requester: FromRequest, reference: str) -> Response:
    status = requester.run(reference).status
    if not status or not status.verdict:
        raise HTTPException(404)
    return download(f"recibo-{status.created:%Y-%m-%d}.txt", receipt(requester, status).encode())


@dataclass(frozen=True)
class _Choice:
    reference: str
    entity: str
    day: str


def _default_pair(entries: Sequence[Entry], drafts: Sequence[Status], new: str) -> tuple[str, str]:
    """The latest quarter, or `new`, and the same insurer's quarter before it. Both lists come
    newest first, so a correction is preferred to what it corrects, and an entry to a draft."""
    choices = [_Choice(f"e{x.number}", fold(x.record.entity), str(x.record.day)) for x in entries]
    latest = max(choices, key=lambda x: x.day, default=None)
    for each in drafts:
        if each.summary and (each.id == new or not each.summary.simulation):
            choices.append(_Choice(each.id, fold(each.summary.entity), each.summary.valuation_date))
    latest = latest or max(choices, key=lambda x: x.day, default=None)
    chosen = next((x for x in choices if x.reference == new), latest)
    earlier = [x for x in choices if chosen and x.entity == chosen.entity and x.day < chosen.day]
    return (
        (max(earlier, key=lambda x: x.day).reference, chosen.reference)
        if chosen and earlier
        else ("", new)
    )


@router.get("/compare")
def compare(requester: FromRequest, old: str = "", new: str = "") -> Response:
    drafts = [x for x in requester.site.jobs.drafts() if x.summary]
    entries = [x for x in reversed(requester.site.register.entries()) if x.record.kind == "run"]
    if not old:
        old, new = _default_pair(entries, drafts, new)
    results = [requester.result(each) for each in (old, new)] if old and new else []
    changes = compare_results(results[0], results[1], requester.language) if results else []
    verdicts = {
        each.name: [x.groups[each.name].status if each.name in x.groups else None for x in results]
        for each in changes
    }
    turned = {name: pair for name, pair in verdicts.items() if pair[0] != pair[1]}
    return page(
        requester,
        "compare",
        drafts=drafts,
        entries=entries,
        old=old,
        new=new,
        results=results,
        changes=sorted(changes, key=lambda each: each.name not in turned),
        turned=turned,
    )
