"""Validates a dossier's electronic signatures, offline. Revocation is never checked."""

import logging
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import Any

from compliance.errors import refusal
from compliance.i18n import Message, message
from compliance.inputs.formats.opening import Document
from compliance.outputs.dossier.unpacking import read_attachments, read_pages

_MOST_SIGNATURES = 20

# They log, with a traceback, each certificate that does not chain.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Signature:
    """`is_sound`: it matches the bytes that it covers. `is_last_word`: after it, nothing was added
    but further signatures and their validation data."""

    signer: str
    is_sound: bool
    is_last_word: bool
    is_trusted: bool


def trusted_roots(documents: Sequence[Document]) -> list[Any]:
    from pyhanko.keys import load_certs_from_pemder_data

    roots = []
    for each in documents:
        try:
            found = [*load_certs_from_pemder_data(each.content)]
            usable = [root for root in found if root.subject.native]
        except (ValueError, TypeError):
            usable = []
        if not usable:
            raise refusal("not_a_certificate", name=each.name)
        roots += usable
    return roots


def signatures_in(pdf: Document, roots: Sequence[Any] = ()) -> list[Signature] | None:
    """None if they cannot be read."""
    from pyhanko.pdf_utils.reader import PdfFileReader

    try:
        embedded = PdfFileReader(BytesIO(pdf.content), strict=False).embedded_regular_signatures
        if len(embedded) > _MOST_SIGNATURES:
            return None
        # Importing its validator warns of a deprecation that is no concern of the user's.
        with warnings.catch_warnings(action="ignore"):
            return [_validated(each, roots) for each in embedded]
    except Exception:  # Whatever a damaged or hostile file makes the library raise.
        return None


def _validated(embedded: Any, roots: Sequence[Any]) -> Signature:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    # Years later the certificate has expired, so it is judged at the time that the signer states.
    context = ValidationContext(
        trust_roots=list(roots),
        allow_fetching=False,
        revocation_mode="none",
        moment=embedded.self_reported_timestamp,
    )
    status = validate_pdf_signature(embedded, context)
    level = status.modification_level
    return Signature(
        signer=" ".join(", ".join(map(str, status.signing_cert.subject.native.values())).split())[
            :200
        ],
        is_sound=status.intact and status.valid,
        is_last_word=level is not None and level < ModificationLevel.ANNOTATIONS,
        is_trusted=status.trusted,
    )


def signature_faults(found: list[Signature] | None, has_roots: bool) -> Iterator[Message]:
    if found is None:
        yield message("audit.signature.unreadable")
    elif has_roots and not found:
        yield message("audit.signature.absent")
    for each in found or ():
        if not each.is_sound:
            yield message("audit.signature.broken", name=each.signer)
        elif not each.is_last_word:
            yield message("audit.signature.changed", name=each.signer)
        elif has_roots and not each.is_trusted:
            yield message("audit.signature.untrusted", name=each.signer)


def signature_remarks(found: list[Signature] | None, has_roots: bool) -> Iterator[Message]:
    for each in (x for x in found or () if x.is_sound and x.is_last_word):
        if each.is_trusted or not has_roots:
            key = "trusted" if has_roots else "unchained"
            yield message(f"audit.signature.{key}", name=each.signer)
    if found:
        yield message("audit.signature.revocation")


def signers_of(signed: Document, dossier: Document) -> list[str]:
    """Refuses anything but that very dossier, soundly signed."""
    pages, own = read_pages(signed), read_pages(dossier)
    same_pages = [(x.digest, x.annotations) for x in pages] == [(x.digest, 0) for x in own]
    if not same_pages or sorted(read_attachments(signed)) != sorted(read_attachments(dossier)):
        raise refusal("other_dossier", name=signed.name)
    found = signatures_in(signed)
    if fault := next(signature_faults(found, has_roots=False), None):
        raise refusal("bad_signature", reason=fault)
    if not found:
        raise refusal("not_signed", name=signed.name)
    return [each.signer for each in found]
