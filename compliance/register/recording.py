"""What may be entered in the register."""

from collections.abc import Mapping, Sequence
from datetime import UTC, date, datetime
from hashlib import sha256

from compliance.engine.run import product_rulebook
from compliance.errors import refusal
from compliance.inputs.formats.opening import Document
from compliance.inputs.log import Log
from compliance.inputs.sheets.names import suggestion
from compliance.portfolio.vocabulary import fold
from compliance.register.chain import Register, append, read_entries
from compliance.register.clock import group_clock
from compliance.register.entries import NOTE_KINDS, Approval, Entry, GroupRecord, NoteKind, Record
from compliance.register.history import History
from compliance.result.model import Result

_LONGEST_TEXT = 5000


def now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


def today() -> date:
    return now().astimezone().date()


def entries_of(entries: Sequence[Entry], entity: str) -> list[Entry]:
    return [each for each in entries if fold(each.record.entity) == fold(entity)]


def entities(entries: Sequence[Entry]) -> list[str]:
    """As last spelt."""
    return list({fold(each.record.entity): each.record.entity for each in entries}.values())


def chosen_entity(entries: Sequence[Entry], name: str | None) -> str:
    known = entities(entries)
    found = [each for each in known if name is None or fold(each) == fold(name)]
    if len(found) != 1:
        raise refusal("which_entity", names=known) if known else refusal("empty_register")
    return found[0]


def superseded_by(entries: Sequence[Entry], result: Result) -> list[Entry]:
    """The runs of the same date that have any of its groups."""
    runs = (x for x in entries_of(entries, result.entity) if x.record.day == result.valuation_date)
    return [each for each in runs if each.record.groups.keys() & result.groups.keys()]


def _check_signature(log: Log, author: str, day: date, *texts: str | None) -> None:
    if not author.strip():
        log.refuse("no_author", None)
    if day > today():
        log.refuse("future_entry", None, day=day)
    if any(len(each or "") > _LONGEST_TEXT for each in (author, *texts)):
        log.refuse("long_text", None, limit=_LONGEST_TEXT)


def _refuse_simulation(result: Result) -> None:
    if result.simulation:
        raise refusal(f"simulated_{result.simulation}")


def enter_run(
    register: Register,
    files: Mapping[str, Document],
    author: str,
    remedies: Mapping[str, str],
    correction: str | None = None,
    approval: Approval | None = None,
) -> Entry:
    """`files` holds the result and inputs by role. `correction` says why an entry is replaced."""
    result = Result.model_validate_json(files["result"].content)
    _refuse_simulation(result)  # Before a register is created for it.
    with register.transaction(writing=True) as connection:
        record = run_record(read_entries(connection), result, author, remedies, correction)
        return append(connection, record.model_copy(update={"approval": approval}), files)


def run_record(
    entries: Sequence[Entry],
    result: Result,
    author: str,
    remedies: Mapping[str, str],
    correction: str | None,
) -> Record:
    """Refuses a run that could not follow those entries."""
    log = Log()
    _refuse_simulation(result)
    correction = (correction or "").strip() or None
    _check_signature(log, author, result.valuation_date, correction, *remedies.values())
    for name in remedies.keys() - result.groups.keys():
        log.refuse("no_such_group", None, value=name, hint=suggestion(name, result.groups))
    groups = {
        x: GroupRecord.of(y, remedies.get(x, "").strip() or None) for x, y in result.groups.items()
    }
    for name, group in groups.items():
        if group.status == "non_compliant" and not group.remedy:
            log.refuse("no_remedy", None, name=name)
    earlier = [each.number for each in superseded_by(entries, result)]
    if earlier and not correction:
        log.refuse("already_entered", None, number=earlier[-1], day=result.valuation_date)
    log.stop_on_problems()
    return Record(
        kind="run",
        entity=result.entity,
        day=result.valuation_date,
        author=author.strip(),
        recorded_at=now(),
        text=correction,
        corrects=earlier,
        groups=groups,
    )


def signatures_of(entries: Sequence[Entry], run: Entry) -> list[Entry]:
    return [each for each in entries if each.record.signs == run.number]


def enter_signature(
    register: Register, run: Entry, signed: Document, signers: Sequence[str], author: str
) -> Entry:
    """An entry of its own, since the run's never changes. The same file gives the same entry."""
    log, digest = Log(), sha256(signed.content).hexdigest()
    _check_signature(log, author, today())
    log.stop_on_problems()
    with register.transaction(writing=True) as connection:
        for each in signatures_of(read_entries(connection), run):
            if each.record.files["signed"].sha256 == digest:
                return each
        record = Record(
            kind="signature",
            entity=run.record.entity,
            day=today(),
            author=author.strip(),
            recorded_at=now(),
            text="; ".join(signers),
            signs=run.number,
        )
        return append(connection, record, {"signed": signed})


def enter_note(
    register: Register,
    kind: NoteKind,
    *,
    entity: str | None,
    group: str,
    day: date,
    text: str,
    author: str,
    corrects: int | None = None,
    reference: str | None = None,
) -> Entry:
    """`reference` is the number that the DGSFP's registry gave a justification."""
    log, reference = Log(), " ".join((reference or "").split()) or None
    _check_signature(log, author, day, text, reference)
    if reference and kind != "justification":
        log.refuse("stray_reference", None)
    elif reference and not any(map(str.isdigit, reference)):
        log.refuse("bad_reference", None, value=reference)
    if not text.strip():
        log.refuse("no_text", None)
    with register.transaction(writing=True) as connection:
        entries = read_entries(connection)
        entity = chosen_entity(entries, entity)
        own = entries_of(entries, entity)
        known = {name: None for each in own for name in each.record.groups}
        if group not in known:
            log.refuse("group_not_entered", None, value=group, hint=suggestion(group, known))
        elif kind == "justification" and not _is_in_breach(History(own, group), day):
            log.refuse("nothing_to_justify", None, name=group, day=day)
        if corrects is not None:
            _check_replaceable(log, own, corrects)
        log.stop_on_problems()
        record = Record(
            kind=kind,
            entity=entity,
            day=day,
            author=author.strip(),
            recorded_at=now(),
            text=text.strip(),
            group=group,
            corrects=[] if corrects is None else [corrects],
            reference=reference,
        )
        return append(connection, record, {})


def _is_in_breach(history: History, day: date) -> bool:
    breaches = group_clock(history.without_other_groups(), product_rulebook(), today()).breaches
    return any(each.is_in_course(day) for each in breaches)


def _check_replaceable(log: Log, entries: Sequence[Entry], number: int) -> None:
    if not any(x.number == number and x.record.kind in NOTE_KINDS for x in entries):
        log.refuse("no_such_note", None, number=number)
    elif later := [x.number for x in entries if number in x.record.corrects]:
        log.refuse("already_replaced", None, number=number, later=later[-1])
