"""Turns the answers of a form into a mapping. A form field is named by its question's position."""

from collections.abc import Mapping

from compliance.inputs.guidance.draft import Draft
from compliance.inputs.guidance.fields import answered
from compliance.inputs.guidance.questions import FieldQuestion, Questions, TableQuestion
from compliance.inputs.guidance.tables import UNITS, with_tables
from compliance.inputs.sheets.mapping import IGNORE
from compliance.inputs.sheets.names import identity_key, sheet_key
from compliance.inputs.sheets.schema import sheets

_LONGEST = 200


def with_answers(asked: Questions, form: Mapping[str, str]) -> tuple[Draft, bool]:
    """The mapping, and whether the answers raise new questions."""
    questions = asked.model_copy(deep=True)
    typed = {name: " ".join(text.split())[:_LONGEST] for name, text in form.items()}
    changed = [_answer_table(x, at, typed) for at, x in enumerate(questions.tables)]
    draft = with_tables(questions.draft, questions.tables)
    draft.general = _answer_fields(questions.general, "general", typed)
    draft.groups = {
        group.code: _answer_fields(group.fields, f"group-{at}", typed)
        for at, group in enumerate(questions.groups)
        if f"drop-group-{at}" not in typed
    }
    added = typed.get("new-group", "")
    if added and identity_key(added) not in map(identity_key, draft.groups):
        draft.groups[added] = {}
    draft.values = {}
    for at, value in enumerate(questions.values):
        if (target := typed.get(f"value-{at}", value.target)) in value.options:
            draft.values.setdefault(value.column, {})[value.written] = target
    return draft, any(changed) or bool(added)


def _answer_table(table: TableQuestion, at: int, typed: Mapping[str, str]) -> bool:
    """Whether it became another sheet, whose columns have yet to be asked about."""
    chosen = typed.get(f"sheet-{at}", table.sheet)
    key = sheet_key(chosen)
    if chosen != table.sheet:
        table.sheet = sheets()[key].name if key else IGNORE if chosen == IGNORE else ""
        table.columns, table.constants, table.is_new = [], [], True
        return key is not None
    targets = (IGNORE, *sheets()[key].names.values()) if key else ()
    for number, column in enumerate(table.columns):
        target = typed.get(f"column-{at}-{number}", column.target)
        unit = typed.get(f"unit-{at}-{number}", column.unit)
        column.target = target if target in targets else ""
        column.unit = unit if unit in UNITS.values() else ""
    _answer_fields(table.constants, f"constant-{at}", typed)
    return False


def _answer_fields(
    fields: list[FieldQuestion], prefix: str, typed: Mapping[str, str]
) -> dict[str, str]:
    for each in fields:
        each.value = typed.get(f"{prefix}-{each.field}", each.value)
    return answered(fields)
