"""Renders a run in each format. The heavy libraries load only for the formats that need them."""

from collections.abc import Collection
from contextlib import ExitStack
from typing import TYPE_CHECKING, Self

from compliance.errors import problems_in
from compliance.progress import Progress, unreported

if TYPE_CHECKING:
    from compliance.engine.run import Run


class Renderer:
    """Opened before the check, so that the PDF's workers get ready meanwhile."""

    def __init__(
        self,
        formats: Collection[str],
        embed_personal_data: bool = False,
        progress: Progress = unreported,
    ) -> None:
        self._formats, self._embed_personal_data = formats, embed_personal_data
        self._resources = ExitStack()
        if "pdf" in formats:
            from compliance.outputs.dossier.typesetter import Typesetter

            self._typesetter = self._resources.enter_context(Typesetter(progress))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._resources.close()

    def render(self, run: "Run") -> dict[str, bytes]:
        with problems_in(run.result.language):
            return {name: self._render(run, name) for name in self._formats}

    def _render(self, run: "Run", name: str) -> bytes:
        if name == "pdf":
            from compliance.outputs.dossier.packing import dossier_pdf

            return dossier_pdf(run, self._typesetter, self._embed_personal_data)
        if name == "html":
            from compliance.outputs.dossier.pages import Dossier

            return Dossier(run.result).html().encode()
        if name == "xlsx":
            from compliance.outputs.audit_workbook.workbook import audit_workbook

            return audit_workbook(run)
        return run.result.to_json()
