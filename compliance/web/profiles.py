"""One profile for each insurer: its mapping, with its groups, and its mortality tables."""

import re
from collections.abc import Collection
from datetime import date
from hashlib import sha256
from pathlib import Path

import numpy as np
from pydantic import BaseModel, ConfigDict

from compliance.files import write_whole
from compliance.finance.dates import month_end, month_of
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.inputs.guidance.draft import MAPPING_NAME, Draft
from compliance.inputs.guidance.profiles import carried_over, for_any_quarter
from compliance.inputs.sheets.naming import fits
from compliance.portfolio.vocabulary import fold


def profile_id(entity: str) -> str:
    return sha256(fold(entity).encode()).hexdigest()[:32]


class Profile(BaseModel):
    """`files` are the names of the files last checked, with `*` for their period."""

    model_config = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64")

    format: int = 1
    entity: str
    last_day: date
    files: list[str]
    mapping: str
    tables_name: str = ""
    tables: bytes = b""

    @property
    def id(self) -> str:
        return profile_id(self.entity)

    @property
    def next_quarter_end(self) -> date:
        month = month_of(np.datetime64(self.last_day) + np.timedelta64(1, "D"))
        day: date = month_end(month // 3 * 3 + 2).item()
        return day

    @property
    def documents(self) -> dict[str, Document]:
        tables = {"tables": Document(self.tables_name, self.tables)} if self.tables else {}
        return {"mapping": Document(MAPPING_NAME, self.mapping.encode()), **tables}


class Profiles:
    def __init__(self, data: Path) -> None:
        self._folder = data / "perfiles"

    def every(self) -> list[Profile]:
        found = (self.find(path.stem) for path in self._folder.glob("*.json"))
        return sorted(filter(None, found), key=lambda each: fold(each.entity))

    def find(self, name: str) -> Profile | None:
        path = self._folder / f"{name}.json"
        if not re.fullmatch("[0-9a-f]{32}", name) or not path.is_file():
            return None
        return Profile.model_validate_json(path.read_bytes())

    def for_files(self, names: Collection[str]) -> Profile | None:
        """None unless it is clear whose they are."""
        found = [x for x in self.every() if any(fits(y, name) for y in x.files for name in names)]
        return found[0] if len(found) == 1 else None

    def save(self, entity: str, day: date, inputs: Inputs) -> None:
        profile = Profile(
            entity=entity,
            last_day=day,
            files=[*for_any_quarter(inputs.workbook.file_names()).values()],
            mapping=carried_over(Draft.of(inputs.mapping)).document().content.decode(),
            tables_name=inputs.tables.name if inputs.tables else "",
            tables=inputs.tables.content if inputs.tables else b"",
        )
        self._folder.mkdir(exist_ok=True, mode=0o700)
        write_whole({self._folder / f"{profile.id}.json": profile.model_dump_json().encode()})

    def delete(self, profile: Profile) -> None:
        (self._folder / f"{profile.id}.json").unlink(missing_ok=True)
