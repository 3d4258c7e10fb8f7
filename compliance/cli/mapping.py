"""`inmuniza map`."""

from pathlib import Path

from compliance.cli.console import Exit, Stop, save, show
from compliance.cli.paths import InputPaths
from compliance.i18n import Translator
from compliance.inputs.guidance.draft import TableDraft
from compliance.inputs.guidance.questions import Questions
from compliance.inputs.guidance.survey import survey


def map_command(paths: InputPaths, file: Path, say: Translator) -> Exit:
    # It may be a mapping that someone has since completed.
    if file.exists():
        raise Stop(say("cli.error.exists", path=file))
    questions = survey(paths.read(say))
    draft = questions.proposed
    for table in questions.tables:
        if not table.sheet:
            draft.files[table.label] = TableDraft(sheet="")
    save({file: draft.document(_comments(questions, say)).content}, say)
    show(say("cli.written", path=file))
    show(say("cli.mapping.next", path=file))
    return Exit.OK


def _comments(questions: Questions, say: Translator) -> dict[tuple[str, ...], str]:
    guess, comments = say("cli.mapping.guess"), dict[tuple[str, ...], str]()
    comments[()] = say("cli.mapping.head")
    for table in questions.tables:
        path = ("archivos", table.label)
        if table.is_guess:
            comments[*path, "hoja"] = guess
        elif not table.sheet:
            comments[path] = say("cli.mapping.which_sheet")
        for column in table.columns:
            if column.is_guess or (column.is_unread and not column.target):
                comments[*path, "columnas", column.heading] = (
                    guess if column.is_guess else say("cli.mapping.unread")
                )
    for value in (each for each in questions.values if each.is_new):
        options = say("cli.mapping.one_of", names=[" ".join(x.split()) for x in value.options])
        comments["valores", value.column, value.written] = guess if value.is_guess else options
    return comments
