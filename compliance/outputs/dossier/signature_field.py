"""An empty signature field over the actuary's box, for AutoFirma or Acrobat to fill."""

from pypdf import PageObject, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    NameObject,
    NumberObject,
    RectangleObject,
    TextStringObject,
)

# The declarations link to it from the box, which is how the layout tells where the box fell.
_MARK = "inmuniza:firma"
_PRINTED = 4


def signature_box(page: PageObject) -> RectangleObject | None:
    for mark in (each.get_object() for each in page.annotations or ()):
        if mark.get("/A", {}).get("/URI") == _MARK:
            left, one, right, other = mark["/Rect"]
            return RectangleObject((left, min(one, other), right, max(one, other)))
    return None


def add_signature_field(writer: PdfWriter, page: PageObject, box: RectangleObject) -> None:
    # PDF/A wants an appearance even for a field that shows nothing.
    nothing, size = DecodedStreamObject(), RectangleObject((0, 0, box.width, box.height))
    nothing.update(_dictionary(Type=NameObject("/XObject"), Subtype=NameObject("/Form"), BBox=size))
    field = _dictionary(
        Type=NameObject("/Annot"),
        Subtype=NameObject("/Widget"),
        FT=NameObject("/Sig"),
        T=TextStringObject("Actuario"),
        F=NumberObject(_PRINTED),
        Rect=box,
        AP=_dictionary(N=writer._add_object(nothing)),
    )
    fields = ArrayObject([writer.add_annotation(page, field).indirect_reference])
    writer.root_object[NameObject("/AcroForm")] = _dictionary(Fields=fields)


def _dictionary(**entries: object) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{name}"): each for name, each in entries.items()})
