"""Re-runs a dossier from its PDF alone."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from itertools import chain, islice, zip_longest
from typing import Any

from pydantic import ValidationError

from compliance.audit.agreement import agree, result_differences
from compliance.audit.fingerprints import are_released_rules, build_digest, digest
from compliance.audit.own_copy import input_differences, policy_differences
from compliance.audit.page_text import text_differences
from compliance.audit.statements import missing_statements
from compliance.audit.unpacking import Page, read_attachments, read_pages
from compliance.engine.evaluation import evaluate
from compliance.engine.policies import recorded_in
from compliance.engine.run import portfolio_of, product_rulebook, rulebook_of
from compliance.i18n import Message, message
from compliance.portfolio.model import Portfolio
from compliance.report.dossier import Dossier
from compliance.report.listings import listings
from compliance.report.manifest import MANIFEST_NAME, RULES_PREFIX, Manifest, Role
from compliance.result.model import Result
from compliance.rulebook.book import Rulebook, RulebookError
from compliance.workbook.containers.opening import Document, open_book
from compliance.workbook.grid import Percent
from compliance.workbook.inputs import Inputs
from compliance.workbook.log import Refusal

_MOST_OF_A_KIND = 20


@dataclass
class Verification:
    """It reproduces if there are no differences. Remarks qualify how it was checked."""

    differences: list[Message] = field(default_factory=list)
    remarks: list[Message] = field(default_factory=list)
    result: Result | None = None

    def differ(self, found: Iterable[Message]) -> bool:
        first = list(islice(found, _MOST_OF_A_KIND + 1))
        more = [message("audit.and_more")] if first[_MOST_OF_A_KIND:] else []
        self.differences += first[:_MOST_OF_A_KIND] + more
        return bool(first)


class _CannotRerun(Exception):
    def __init__(self, reason: Message) -> None:
        self.reason = reason


@dataclass(frozen=True)
class _Package:
    manifest: Manifest
    files: Mapping[str, bytes]

    @property
    def same_build(self) -> bool:
        return self.manifest.build == build_digest()

    def one(self, role: Role) -> Document:
        names = [name for name in self.manifest.names(role) if name in self.files]
        if len(names) != 1:
            what = message(f"dossier.attachments.role.{role}")
            raise _CannotRerun(message("audit.role_missing", role=what))
        return Document(names[0], self.files[names[0]])

    @property
    def inputs(self) -> Inputs:
        roles: tuple[Role, ...] = ("eiopa", "mapping", "tables")
        extras = (self.one(role) if self.manifest.names(role) else None for role in roles)
        return Inputs(self.one("workbook"), *extras)

    @property
    def rules(self) -> dict[str, bytes]:
        names = (name for name in self.manifest.names("rules") if name in self.files)
        return {name.removeprefix(RULES_PREFIX): self.files[name] for name in names}


def verify(pdf: Document, own_copy: Inputs | None = None) -> Verification:
    """Raises `Refusal` if the PDF, or the auditor's copy, cannot be read at all."""
    verification, attached = Verification(), read_attachments(pdf)
    try:
        package = _Package(_manifest(dict(attached)), dict(attached))
        pages = read_pages(pdf)
        if (group := package.manifest.group) is not None:
            verification.remarks.append(message("audit.one_group", name=group[:80]))
        verification.differ(_file_differences(package.manifest, attached))
        verification.differ(_page_differences(package.manifest, pages))
        verification.differ(_rule_differences(package.rules))
        portfolio = _attached_portfolio(package)
        verification.result = _rerun(package, portfolio, verification)
        _compare_pages(package, pages, verification.result, verification)
        if own_copy:
            _compare_own_copy(package, portfolio, own_copy, verification)
        elif package.manifest.policies_withheld:
            verification.remarks.append(message("audit.policies_withheld"))
        if any(page.signatures for page in pages):
            verification.remarks.append(message("audit.signed"))
    except _CannotRerun as stop:
        verification.differences.append(stop.reason)
    return verification


def _manifest(files: Mapping[str, bytes]) -> Manifest:
    if MANIFEST_NAME not in files:
        raise _CannotRerun(message("audit.no_manifest"))
    try:
        return Manifest.model_validate_json(files[MANIFEST_NAME])
    except ValidationError:
        raise _CannotRerun(message("audit.bad_manifest")) from None


def _file_differences(
    manifest: Manifest, attached: Sequence[tuple[str, bytes]]
) -> Iterator[Message]:
    counts = Counter(name for name, _ in attached)
    yield from (message("audit.file_missing", name=x) for x in manifest.files if x not in counts)
    yield from (message("audit.file_repeated", name=x[:80]) for x in counts if counts[x] > 1)
    for name, content in attached:
        if name in manifest.files and digest(content) != manifest.files[name].sha256:
            yield message("audit.file_changed", name=name)
        elif name not in manifest.files and name != MANIFEST_NAME:
            yield message("audit.file_added", name=name[:80])


def _page_differences(manifest: Manifest, pages: Sequence[Page]) -> Iterator[Message]:
    found = [page.digest for page in pages]
    if len(found) == len(manifest.pages):
        pairs = enumerate(zip(found, manifest.pages, strict=True), start=1)
        yield from (message("audit.page_changed", page=at) for at, (x, y) in pairs if x != y)
    else:
        yield message("audit.page_count", found=len(found), written=len(manifest.pages))
        gone = (at for at, each in enumerate(manifest.pages, start=1) if each not in found)
        yield from (message("audit.page_missing", page=at) for at in gone)
    for at, page in enumerate(pages, start=1):
        if page.annotations:
            yield message("audit.page_annotated", page=at)


def _rule_differences(rules: Mapping[str, bytes]) -> Iterator[Message]:
    if not are_released_rules(rules):
        own = product_rulebook().files
        changed = [name for name in sorted({*own, *rules}) if own.get(name) != rules.get(name)]
        yield (
            message("audit.rules_edited", names=changed)
            if changed
            else message("audit.installed_rules_edited")
        )


def _attached_portfolio(package: _Package) -> Portfolio:
    try:
        return portfolio_of(package.inputs)
    except Refusal as refused:
        first = refused.remarks[0]
        place = first.cells[0].label if first.cells else message("terms.place.file")
        raise _CannotRerun(
            message("audit.input_refused", place=place, reason=first.message)
        ) from None


def _rerun(package: _Package, portfolio: Portfolio, verification: Verification) -> Result:
    """The result that the pages must show: the stored one, digit for digit, if it reproduces."""
    content = package.one("result").content
    try:
        stored, stored_json = Result.model_validate_json(content), json.loads(content)
    except ValueError:
        raise _CannotRerun(message("audit.bad_result")) from None

    withheld = package.manifest.policies_withheld
    risk = next((x.risk.assumptions for x in stored.groups.values() if x.risk), None)

    def rerun(rulebook: Rulebook) -> Result:
        fresh = evaluate(
            portfolio,
            rulebook,
            stored.language,
            recorded_in(stored) if withheld else None,
            risk=risk,
        )
        return _with_remarks_of(stored, fresh) if withheld else fresh

    def differences(fresh: Result) -> Iterator[Message]:
        return result_differences(stored_json, json.loads(fresh.to_json()), package.same_build)

    fresh = rerun(product_rulebook())
    first = next(differences(fresh), None)
    if first and (earlier := _earlier_rulebook(package)):
        with suppress(RulebookError):
            if not any(differences(rerun(earlier))):
                verification.remarks.append(message("audit.rules_revised", example=first))
                return stored
    return fresh if first and verification.differ(differences(fresh)) else stored


def _with_remarks_of(stored: Result, fresh: Result) -> Result:
    """Remarks on rows that are withheld cannot be made again. The others must all be there."""
    kinds = ("notices", "interpretations")
    codes = [[{x.code for x in getattr(each, kind)} for each in (fresh, stored)] for kind in kinds]
    # Without the policies, the reader also leaves their tables unread.
    if all(made - {"ignored_sheet"} <= kept for made, kept in codes):
        return fresh.model_copy(update={kind: getattr(stored, kind) for kind in kinds})
    return fresh


def _earlier_rulebook(package: _Package) -> Rulebook | None:
    """Attached rules are parsed only once their hash shows that they are the product's own."""
    if package.rules != product_rulebook().files and are_released_rules(package.rules):
        with suppress(RulebookError):
            return rulebook_of(package.rules)
    return None


def _compare_pages(
    package: _Package, pages: Sequence[Page], result: Result, verification: Verification
) -> None:
    if package.same_build:
        verification.differ(text_differences(Dossier(result, package.manifest).html(), pages))
        verification.differ(_listing_differences(package.one("listings"), result))
    else:
        verification.differ(missing_statements(result, pages))
        verification.remarks.append(message("audit.other_build", version=package.manifest.version))


def _listing_differences(document: Document, result: Result) -> Iterator[Message]:
    def same(cell: Any, due: Any) -> bool:
        cell = cell.stored if isinstance(cell, Percent) else cell
        cell = cell.date() if isinstance(cell, datetime) else cell
        return agree(
            None if cell == "" else cell, due, is_amount=isinstance(due, float) and abs(due) > 1
        )

    try:
        book = open_book(document)
        for listing in listings(result):
            rows = zip_longest(book.grid(listing.title).rows[1:], listing.rows, fillvalue=())
            for at, (cells, due) in enumerate(rows, start=2):
                if len(cells) != len(due) or not all(map(same, cells, due)):
                    yield message("audit.listing_differs", sheet=listing.title, row=at)
                    break
    except Refusal:
        yield message("audit.file_changed", name=document.name)


def _compare_own_copy(
    package: _Package, attached: Portfolio, own_copy: Inputs, verification: Verification
) -> None:
    manifest, theirs = package.manifest, package.inputs
    own_copy = own_copy.completed_from(theirs)
    if own_copy.contents == theirs.contents and not manifest.policies_withheld:
        verification.remarks.append(message("audit.same_file"))
        return
    # The manifest's word for the original's hash is not enough: the values are compared anyway.
    own = portfolio_of(own_copy)
    if manifest.group is not None and not all(
        manifest.group in (group.id for group in each.groups) for each in (own, attached)
    ):
        raise _CannotRerun(message("problems.no_such_group", value=manifest.group[:80]))
    language = verification.result.language if verification.result else "es"
    found = input_differences(attached, own, manifest.group, manifest.policies_withheld, language)
    if manifest.policies_withheld and verification.result:
        found = chain(found, policy_differences(verification.result, own, manifest.group))
    if not verification.differ(found):
        is_original = digest(own_copy.workbook.content) == manifest.original_sha256
        verification.remarks.append(
            message("audit.same_original" if is_original else "audit.same_values")
        )
