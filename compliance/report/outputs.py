"""Renders a run in each format. The heavy libraries load only for the formats that need them."""

from io import BytesIO

from compliance.engine.run import Run


def render(run: Run, name: str) -> bytes:
    if name == "json":
        return run.result.to_json()
    from compliance.report.dossier import Dossier
    from compliance.report.pdf import compose

    if name == "html":
        return Dossier(run.result).html().encode()
    content = BytesIO()
    compose(Dossier(run.result)).write(content)
    return content.getvalue()
