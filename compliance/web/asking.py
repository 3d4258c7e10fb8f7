"""When a check that was started from the pages stops at the mapping step."""

from contextlib import suppress

from compliance.engine.run import Run
from compliance.errors import Refusal
from compliance.inputs.files import Inputs
from compliance.inputs.guidance.questions import Questions
from compliance.inputs.guidance.survey import needs_a_mapping, survey
from compliance.inputs.log import UNREAD
from compliance.web.job_folder import Guidance
from compliance.web.profiles import profile_id


def questions_after_refusal(
    inputs: Inputs, refused: Refusal, guidance: Guidance | None
) -> Questions | None:
    if guidance and (guidance.ask == "always" or needs_a_mapping(refused.remarks)):
        with suppress(Refusal):  # A file cannot even be opened, as the refusal itself says.
            return survey(inputs)
    return None


def questions_after_run(checked: Run, guidance: Guidance | None) -> Questions | None:
    """A workbook of our own form gets its result, with any doubts. Other systems' files stop for
    a new column that may matter, and so do those of another insurer than the profile's."""
    if guidance is None or guidance.ask == "refusal":
        return None
    inputs, entity = checked.inputs, checked.result.entity
    if guidance.ask == "always" or profile_id(guidance.entity or entity) != profile_id(entity):
        return survey(inputs)
    is_foreign = inputs.mapping is not None or len(inputs.workbook.file_names()) > 1
    if is_foreign and any(each.check == UNREAD for each in checked.portfolio.doubts):
        questions = survey(inputs)
        return questions if any(each.is_new for each in questions.tables) else None
    return None
