"""Looks at a set of files, reads them under the best guesses, and tells what is left to ask."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import date

from compliance.inputs.assembly import GROUPED
from compliance.inputs.files import Inputs
from compliance.inputs.guidance.draft import Draft
from compliance.inputs.guidance.fields import answered, field_questions, group_questions
from compliance.inputs.guidance.guesses import guessed_word
from compliance.inputs.guidance.questions import (
    FieldQuestion,
    GroupQuestion,
    Preview,
    Questions,
    TableQuestion,
    ValueQuestion,
)
from compliance.inputs.guidance.tables import table_questions, with_tables
from compliance.inputs.reader import read_sheets
from compliance.inputs.sheets.names import identity_key
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.schema import sheets, word_lists
from compliance.inputs.sources.loading import loading_of
from compliance.inputs.sources.placing import open_inputs
from compliance.inputs.validation.references import NOT_FOUND, Names
from compliance.portfolio.cells import Remark
from compliance.portfolio.model import is_blank
from compliance.portfolio.vocabulary import fold

# Refusals that a mapping can settle. An unknown word may also be a mere slip among other errors.
_OF_LAYOUT = {
    "required_sheet", "unread_sheet", "misspelt_sheet", "repeated_sheet", "unplaced_file",
    "no_header", "required_column", "misspelt_column", "repeated_column", "required_field",
    "yearly_timing", "unanswered", "joins_nothing", "files_disagree", "given_twice",
}  # fmt: skip
_OF_VALUES = {"unknown_word", "unknown_group", "ambiguous_rate", "fraction_under_percent"}
_PREVIEWED = ("groups", "lots", "flows", "liabilities", "curves")
_MOST_ASKED, _ROWS_SHOWN = 200, 5


def needs_a_mapping(problems: Iterable[Remark]) -> bool:
    codes = set(map(_code, problems))
    return bool(codes & _OF_LAYOUT) or codes <= _OF_VALUES


def survey(inputs: Inputs) -> Questions:
    draft = Draft.of(inputs.mapping)
    tables = table_questions(*open_inputs(inputs), draft)
    proposed = with_tables(draft, tables)
    with loading_of(replace(inputs, mapping=proposed.document())) as loading:
        book, _, context = read_sheets(loading, date.min)
    _mark_what_is_open(tables, book, loading.log.problems)
    unknown = _unknown_groups(book)
    has_groups = "groups" in loading.names
    values = [
        *_known_values(draft),
        *_unknown_words(loading.log.problems, loading.book.sheet_names),
    ]
    values += _unknown_codes(unknown, book["groups"]) if has_groups else []
    codes = [*draft.groups, *(() if has_groups else unknown)]
    groups = [
        GroupQuestion(code=x, fields=group_questions(sheets()["groups"], draft.groups.get(x, {})))
        for x in codes
    ]
    general = _general(draft, book["general"], "general" in loading.names, loading.log.problems)
    proposed.general = answered(general)
    proposed.groups = {each.code: answered(each.fields) for each in groups}
    for each in values:
        proposed.values.setdefault(each.column, {})[each.written] = each.target
    # Numbered periods have no true dates until these are known.
    told = set(map(_code, [*loading.log.problems, *loading.log.interpretations]))
    is_undated = told & {"yearly_timing", "period_unit"} or (
        context.valuation_date is None and told & {"month_numbers", "year_numbers"}
    )
    shown = [x for x in _PREVIEWED if len(book[x]) and not (x == "liabilities" and is_undated)]
    return Questions(
        draft=draft,
        proposed=proposed,
        tables=tables,
        values=values,
        general=general,
        groups=groups,
        may_add_groups=not has_groups,
        previews=[_preview(key, book[key]) for key in shown],
    )


def _mark_what_is_open(
    tables: list[TableQuestion], book: Mapping[str, Records], problems: list[Remark]
) -> None:
    """In a table that lacks something, every unread column is a question again."""
    unread = {(x.head.sheet, x.heading) for records in book.values() for x in records.unread}
    lacking = {cell.sheet for x in problems if _code(x) in _OF_LAYOUT for cell in x.cells}
    for table in tables:
        for column in table.columns:
            column.is_unread = (table.label, column.heading) in unread
            is_open = column.is_unread and (column.is_new or table.label in lacking)
            column.is_new = is_open or column.is_guess
        is_asked = any(x.is_new for x in table.columns) or any(x.is_needed for x in table.constants)
        table.is_new |= is_asked or table.label in lacking


def _code(problem: Remark) -> str:
    return problem.message.key.partition(".")[2]


def _general(
    draft: Draft, records: Records, has_table: bool, problems: list[Remark]
) -> list[FieldQuestion]:
    sheet = sheets()["general"]
    lacking = [x for x in sheet.columns if not (has_table and x in records.stated)]
    # Inmuniza knows no recent year's general rate.
    asked = field_questions(sheet, draft.general, lacking, () if has_table else ["general_rate"])
    questions = [each for each in asked if each.value or each.field in lacking]
    if any(_code(each) == "yearly_timing" for each in problems):
        for each in questions:
            each.is_needed |= each.field == "yearly_timing"
    return questions


def _unknown_groups(book: Mapping[str, Records]) -> list[str]:
    known = Names(book["groups"]["id"].tolist())
    codes = dict.fromkeys(code for key in GROUPED for code in book[key]["group"].tolist())
    unknown = {identity_key(x): x for x in codes if x and known.find(x) == NOT_FOUND}
    return [*unknown.values()][:_MOST_ASKED]


def _unknown_codes(codes: list[str], groups: Records) -> list[ValueQuestion]:
    name, options = sheets()["lots"].names["group"], groups["id"].tolist()
    return [ValueQuestion(column=name, written=x, options=options, is_new=True) for x in codes]


def _words_of(name: str) -> dict[str, list[str]]:
    columns = (x for sheet in sheets().values() for x in sheet.columns.values())
    lists = (word_lists().get(x.words or x.kind) for x in columns if fold(x.name) == fold(name))
    return next(filter(None, lists), {})


def _known_values(draft: Draft) -> Iterator[ValueQuestion]:
    for column, entries in draft.values.items():
        for written, target in entries.items():
            options = [*dict.fromkeys([*_words_of(column), target])]
            yield ValueQuestion(column=column, written=written, options=options, target=target)


def _unknown_words(problems: list[Remark], tables: Collection[str]) -> Iterator[ValueQuestion]:
    refused = (x for x in problems if _code(x) == "unknown_word")
    found = dict.fromkeys(
        (x.cells[0].column or "", x.message.arguments["value"])
        for x in refused
        if x.cells[0].sheet in tables
    )
    distinct = {(column, identity_key(text)): (column, text) for column, text in found}
    for column, written in [*distinct.values()][:_MOST_ASKED]:
        if words := _words_of(column):
            guess = guessed_word(written, words)
            yield ValueQuestion(
                column=column,
                written=written,
                options=[*words],
                target=guess or "",
                is_guess=guess is not None,
                is_new=True,
            )


def _preview(key: str, records: Records) -> Preview:
    """Of the defaults, it shows those that are most often wrong."""
    kinds, columns = {}, []
    for field, column in sheets()[key].kept.items():
        values = records[field][:_ROWS_SHOWN]
        is_idle = (
            not records.origin.has(field)
            and not column.required
            and not (values != column.default).any()
        )
        if is_blank(values).all() or (is_idle and field not in ("frequency", "currency")):
            continue
        kinds[column.name] = column.kind
        cells = values.astype(str) if column.kind == "date" else values
        columns.append(
            [
                None if blank else x
                for blank, x in zip(is_blank(values), cells.tolist(), strict=True)
            ]
        )
    rows = [list(each) for each in zip(*columns, strict=True)]
    return Preview(sheet=sheets()[key].name, count=len(records), kinds=kinds, rows=rows)
