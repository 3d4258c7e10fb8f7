"""Makes dossiers, and alters them as someone with a PDF library could."""

import json
from hashlib import sha256
from io import BytesIO

from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject

from compliance.i18n import Translator
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.outputs.dossier.unpacking import page_digest
from compliance.outputs.renderer import Renderer
from compliance.verify.verification import verify


def pdf_of(run, **options):
    with Renderer(["pdf"], **options) as renderer:
        return renderer.render(run)["pdf"]


def attachments(pdf):
    return {each.name: each.content for each in PdfReader(BytesIO(pdf)).attachment_list}


def page_texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def altered(pdf, files=None, edit_pages=None, covering_tracks=True, **manifest_changes):
    """A file given as None is removed. Covering tracks brings the manifest's hashes up to date."""
    writer = PdfWriter(clone_from=BytesIO(pdf))
    if edit_pages:
        edit_pages(writer)
    contents = attachments(pdf) | (files or {})
    manifest = json.loads(attachments(pdf)["manifiesto.json"]) | manifest_changes
    if covering_tracks:
        manifest["pages"] = [page_digest(page) for page in writer.pages]
        for name, entry in manifest["files"].items():
            entry["sha256"] = sha256(contents[name] or b"").hexdigest()
    if "manifiesto.json" not in (files or {}):
        contents["manifiesto.json"] = json.dumps(manifest).encode()
    del writer.root_object["/Names"]["/EmbeddedFiles"], writer.root_object[NameObject("/AF")]
    for name, content in contents.items():
        if content is not None:
            writer.add_attachment(name, content)
    output = BytesIO()
    writer.write(output)
    return output.getvalue()


def verified(pdf, own_copy=None):
    """The differences and the remarks, each as one English text."""
    found = verify(Document("d.pdf", pdf), own_copy and Inputs(Document("b.xlsx", own_copy)))
    say = Translator("en")
    differences = found.differences + found.copy_differences
    return tuple("\n".join(map(say, each)) for each in (differences, found.remarks))
