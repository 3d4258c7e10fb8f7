"""A run of one group alone, for a dossier that must show nothing of the others."""

from dataclasses import replace

from compliance.engine.run import Run, portfolio_of, run
from compliance.errors import problems_in
from compliance.i18n import Language
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.inputs.validation.references import group_position
from compliance.outputs.workbooks.extract import extract_bytes
from compliance.result.assumptions import RiskAssumptions


def run_group(
    inputs: Inputs,
    name: str,
    language: Language = "es",
    risk: RiskAssumptions | None = None,
) -> Run:
    """Checks an extract of one group, so that nothing of the others can reach an output."""

    with problems_in(language):
        portfolio = portfolio_of(inputs)
        position = group_position(portfolio, name)
    extract = Inputs(Document("extracto.xlsx", extract_bytes(portfolio, position, language)))
    checked = run(extract, language, risk=risk)
    return replace(checked, only_group=portfolio.groups[position].id, original=inputs)
