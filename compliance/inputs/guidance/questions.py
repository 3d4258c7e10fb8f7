"""What is shown and asked about a set of files. It holds no wording, so it suits any language."""

from pydantic import BaseModel

from compliance.inputs.guidance.draft import Draft


class ColumnQuestion(BaseModel):
    """`read_as` is the field that the heading names by itself, and `target` what the mapping says
    or is guessed to say: a field's name, `ignorar`, or nothing."""

    heading: str
    samples: list[str]
    read_as: str = ""
    target: str = ""
    unit: str = ""
    is_unread: bool = False
    is_guess: bool = False
    is_new: bool = False


class FieldQuestion(BaseModel):
    """A value to type. `name` is as the mapping writes it, perhaps with a unit."""

    sheet: str
    field: str
    name: str
    value: str = ""
    is_needed: bool = False
    is_usual: bool = False


class TableQuestion(BaseModel):
    """`sheet` is one of our sheets' names, `ignorar`, or nothing. `pattern` is its entry in the
    mapping, if it has one."""

    label: str
    pattern: str | None
    sheet: str
    is_guess: bool
    is_new: bool
    columns: list[ColumnQuestion]
    constants: list[FieldQuestion]


class ValueQuestion(BaseModel):
    column: str
    written: str
    options: list[str]
    target: str = ""
    is_guess: bool = False
    is_new: bool = False


class GroupQuestion(BaseModel):
    code: str
    fields: list[FieldQuestion]


class Preview(BaseModel):
    """The first records of a sheet as they will be read. Dates are written as ISO 8601."""

    sheet: str
    count: int
    kinds: dict[str, str]
    rows: list[list[str | float | None]]


class Questions(BaseModel):
    """`draft` is the mapping as it was given, and `proposed` the same with the guesses."""

    draft: Draft
    proposed: Draft
    tables: list[TableQuestion]
    values: list[ValueQuestion]
    general: list[FieldQuestion]
    groups: list[GroupQuestion]
    may_add_groups: bool
    previews: list[Preview]
