"""Renders a run in each format. The heavy libraries load only for the formats that need them."""

from compliance.engine.run import Run


def render(run: Run, name: str) -> bytes:
    if name == "json":
        return run.result.to_json()
    from compliance.report.dossier import dossier_html
    from compliance.report.pdf import pdf_of

    html = dossier_html(run.result)
    return html.encode() if name == "html" else pdf_of(html)
