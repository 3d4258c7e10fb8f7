"""The auditor's commands: `verify` and `diff`."""

from collections.abc import Iterator
from pathlib import Path

from compliance.audit import agreement
from compliance.audit.comparison import compare_results, read_result
from compliance.cli.console import Exit, show
from compliance.cli.paths import InputPaths
from compliance.cli.summary import table
from compliance.i18n import Translator
from compliance.result.model import Result
from compliance.workbook.containers.opening import Document
from compliance.workbook.log import problems_in


def verify_command(dossier: Path, own_copy: InputPaths | None, say: Translator) -> Exit:
    from compliance.audit.verification import verify

    with problems_in(say.language):
        found = verify(Document.read(dossier), own_copy.read(say) if own_copy else None)
    if found.differences:
        show(say("audit.not_reproduced"))
    elif result := found.result:
        status = say(f"terms.status.{result.status}").lower()
        show(
            say("audit.reproduced", entity=result.entity, day=result.valuation_date, status=status)
        )
    for each in found.differences:
        show(f"- {say(each)}")
    for each in found.remarks:
        show(say("audit.remark", text=each))
    show(
        say(
            "audit.tolerances",
            amount=agreement.AMOUNT_TOLERANCE,
            relative=agreement.RELATIVE_TOLERANCE,
            other=agreement.OTHER_TOLERANCE,
        )
    )
    return Exit.FAILED if found.differences else Exit.OK


def diff_command(old: Path, new: Path, say: Translator) -> Exit:
    with problems_in(say.language):
        results = read_result(Document.read(old)), read_result(Document.read(new))
    show("\n".join(_diff_lines(*results, say)))
    return Exit.OK


def _diff_lines(old: Result, new: Result, say: Translator) -> Iterator[str]:
    for key, each in (("old", old), ("new", new)):
        status = say(f"terms.status.{each.status}").lower()
        yield say(
            f"audit.diff.{key}_heading", entity=each.entity, day=each.valuation_date, status=status
        )
    groups = compare_results(old, new, say.language)
    for group in groups:
        yield f"\n{say('terms.group')} {group.name}"
        if group.changes:
            headings = [say(f"audit.diff.{x}") for x in ("subject", "old", "new", "difference")]
            rows = ((x.subject, x.old, x.new, x.difference) for x in group.changes)
            yield table(headings, rows, left=1).rstrip()
        for key, lots in (("lots_in", group.lots_in), ("lots_out", group.lots_out)):
            if lots:
                yield say(f"audit.diff.{key}", lots=lots)
    if not groups:
        yield say("audit.diff.nothing")
    elif old.status != "compliant" or new.status != "compliant":
        yield "\n" + say("terms.not_usable")
