"""The questions about values that no file gives."""

from collections.abc import Collection, Mapping

from compliance.inputs.guidance.questions import FieldQuestion
from compliance.inputs.sheets.names import heading_of
from compliance.inputs.sheets.schema import Sheet

_USUAL_OF_GROUPS = (
    "start_date",
    "in_technical_basis",
    "curve",
    "applied_rate",
    "booked_provision",
    "surrender_value",
)


def field_questions(
    sheet: Sheet, given: Mapping[str, str], offered: Collection[str], usual: Collection[str] = ()
) -> list[FieldQuestion]:
    """The fields that are `offered`, and any other that is `given`. A blank given is needed."""
    written = {heading.field: name for name in given if (heading := heading_of(sheet, name))}
    questions = []
    for field, column in sheet.columns.items():
        if field in offered or field in written:
            name = written.get(field, column.name)
            value = given.get(name, "")
            questions.append(
                FieldQuestion(
                    sheet=sheet.key,
                    field=field,
                    name=name,
                    value=value,
                    is_needed=not value and (column.required or field in written),
                    is_usual=field in usual,
                )
            )
    return questions


def group_questions(sheet: Sheet, given: Mapping[str, str]) -> list[FieldQuestion]:
    """The usual fields stand out only for a group that is new."""
    offered = [field for field in sheet.columns if field != "id"]
    return field_questions(sheet, given, offered, () if given else _USUAL_OF_GROUPS)


def answered(questions: list[FieldQuestion]) -> dict[str, str]:
    """What is needed stays as a blank, so that it is asked for again."""
    return {each.name: each.value for each in questions if each.value or each.is_needed}
