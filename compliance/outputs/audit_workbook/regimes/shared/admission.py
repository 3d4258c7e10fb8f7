"""Whether each lot is admitted (Orden EHA/339/2007, arts. 2.2, 3.2 and 17), and the factor that
reduces its yield (arts. 2.3 and 3.4.a).

An answer is 1 for yes, 0 for no and 0.5 for undecided, so MIN means "and" and MAX means "or".
"""

from compliance.law.assets.categories import issuer_conditions
from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.inputs import lot_labels
from compliance.outputs.audit_workbook.cells.fragments import GROUP, LOT, compared, flag, is_class
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Given,
    Layout,
    Links,
)
from compliance.outputs.audit_workbook.regimes.shared.switches import BY_DURATIONS
from compliance.portfolio.vocabulary import EQUITY, SPAIN, AssetClass


def _declared(name: str) -> str:
    return f"IF(ISNUMBER({{lot.{name}}}),{{lot.{name}}},0.5)"


def _unless_blank(name: str, holds: str) -> str:
    return f'IF({{lot.{name}}}="",0.5,{flag(holds)})'


def _has(grades: str) -> str:
    return f"ISNUMBER(FIND({{scale:grade}},{grades}))"


def _any_in(grades: str, column: str) -> str:
    return flag(f"SUMPRODUCT({_has(grades)}*{{scale:{column}}})>0")


def _best(grades: str) -> str:
    top = "(MAX({scale:credit_group})+1)"
    return f"{top}-SUMPRODUCT(MAX({_has(grades)}*({top}-{{scale:credit_group}})))"


def _near_spain(distance: str) -> str:
    return f"IF({{spain_rated}}=1,{flag(f'{{best_bought}}<={{best_spain}}+{distance}')},0.5)"


def _by_method(duration: str, matching: str) -> str:
    return f"IF({BY_DURATIONS},{duration},{matching})"


def _for_class(asset_class: str, *answers: str) -> str:
    return f"IF({is_class(asset_class)},MIN({','.join(answers)}),1)"


_LISTED = (
    "SUMPRODUCT(--(p_admitted_classes={lot.asset_class}))"
    f"+{BY_DURATIONS}*SUMPRODUCT(--(p_equity_classes={{lot.asset_class}}))>0"
)
_TERMS = ",".join(
    [
        f'IF({{lot.index}}="",1,{_declared("policy_follows_index")})',
        _for_class(
            AssetClass.STRUCTURED,
            *map(_declared, ("certain_flows", "limited_loss", "no_unwinding")),
        ),
        _for_class(AssetClass.DERIVATIVE, _declared("hedging")),
        _for_class(
            AssetClass.GUARANTEED_FUND,
            _unless_blank("redemption_days", "{lot.redemption_days}<=p_guaranteed_fund_days"),
            f"IF(p_guaranteed_fund_is_fixed_income=1,{_declared('fixed_income_fund')},1)",
        ),
    ]
)
_FUNDS = is_class(AssetClass.GUARANTEED_FUND, AssetClass.MONEY_FUND)
_UNRATED = is_class(AssetClass.DAILY_FUND, AssetClass.LISTED_FUND, AssetClass.CASH)
_TODAY, _BOUGHT, _SPAIN = '{lot.grades}&""', "{bought_grades}", '{lot.spain_grades}&""'
_IN_TIME = (
    "AND({lot.purchase_date}>=MIN(p_exception_purchases),"
    "{lot.purchase_date}<=MAX(p_exception_purchases))"
)
_EXCEPTION = (
    "IF(COUNT(p_exception_purchases)=0,0,MIN({needs_rating},1-{public},{bought_low},"
    f"{_unless_blank('purchase_date', _IN_TIME)},{_declared('new_or_renewal')},"
    f"{_near_spain('p_exception_groups_below_spain')},1-{_declared('subordinated')},"
    f"{_declared('notified')}))"
)
_SPANISH = _unless_blank("country", f'{{lot.country}}="{SPAIN}"')
_HELD = f"{_any_in(_TODAY, 'required')}+{_any_in(_TODAY, 'tolerated')}*{{may_fall}}>0"

_AGENCIES = f'(LEN({_TODAY})-LEN(SUBSTITUTE({_TODAY},{{scale:grade}},"")))/LEN({{scale:grade}})'
_COUNTS = (
    "({fund}*({scale:matching_factor}+{scale:duration_factor}>0)"
    "+(1-{fund})*({scale:required}+{may_fall}*{scale:tolerated}>0))"
)
_FACTORS = (
    f"({BY_DURATIONS}*{{scale:duration_factor}}+(1-{BY_DURATIONS})*{{scale:matching_factor}})"
)
_MEAN = (
    "IF({agencies}=0,{UNKNOWN},IF(p_mean_of_ratings=1,"
    f"SUMPRODUCT({_AGENCIES}*{_COUNTS}*{_FACTORS})/{{agencies}},"
    f"1-SUMPRODUCT(MAX({_has(_TODAY)}*{_COUNTS}*(1-{_FACTORS})))))"
)
_SHORT_TERM = _by_method("p_duration_short_term_fund_factor", "p_matching_short_term_fund_factor")
_UNRATED_FUND = _by_method("p_duration_fund_factor", "p_matching_fund_factor")
_FUND_FACTOR = (
    f"IF({{agencies}}>0,{{mean_factor}},IF({_any_in(_TODAY, 'rated')}=1,"
    f"IF({BY_DURATIONS},MIN(p_duration_factors),MIN(p_matching_factors)),"
    f"IF(AND({is_class(AssetClass.MONEY_FUND)},{{lot.short_term_fund}}=1,ISNUMBER({_SHORT_TERM})),"
    f"{_SHORT_TERM},{_UNRATED_FUND})))"
)
_PUBLIC = _by_method("p_duration_public_debt_factor", "p_matching_public_debt_factor")
_FACTOR = (
    "IF(OR({admitted}<1,{value.is_cash}=1),{UNKNOWN},IF({is_equity}=1,p_equity_factor,"
    f"IF(AND({{public}}=1,ISNUMBER({_PUBLIC})),{_PUBLIC},"
    f"IF({{fund}}=1,{_FUND_FACTOR},{{mean_factor}}))))"
)
_WITHIN_SHARE = flag("ROUND({@exceptional_value},2)<=ROUND(p_exception_share*{@candidate_value},2)")


def _answer(name: str, formula: str) -> AuditColumn:
    return AuditColumn(name, "general", formula)


ADMISSION = Layout(
    "admission",
    [
        GROUP,
        LOT,
        _answer("is_equity", flag(is_class(*EQUITY))),
        _answer("public", flag(is_class(AssetClass.PUBLIC_DEBT))),
        _answer("fund", flag(_FUNDS)),
        _answer("category", f"IF({_LISTED},MIN({_TERMS}),0)"),
        AuditColumn("other_issuer", "general"),
        _answer(
            "issuer",
            f"IF(OR({{category}}=0,{is_class(AssetClass.CASH)}),1,"
            "IF({lot.policyholder_group}=1,0,{other_issuer}))",
        ),
        _answer("needs_rating", f"IF(OR({{fund}}=1,{_UNRATED}),0,1)"),
        AuditColumn(
            "bought_grades",
            "text",
            f'IF({{lot.purchase_grades}}="",{_TODAY},{{lot.purchase_grades}})',
        ),
        _answer("bought_well", f'IF({_BOUGHT}="",0.5,{_any_in(_BOUGHT, "required")})'),
        _answer(
            "bought_low",
            f'IF({_BOUGHT}="",0.5,MIN({_any_in(_BOUGHT, "tolerated")},1-{{bought_well}}))',
        ),
        _answer("best_bought", f'IF({_BOUGHT}="",0,{_best(_BOUGHT)})'),
        _answer("spain_rated", _any_in(_SPAIN, "rated")),
        _answer("best_spain", f"IF({{spain_rated}}=1,{_best(_SPAIN)},{{NONE}})"),
        _answer(
            "sovereign",
            f"MIN({{public}},{{bought_low}},{_declared('new_or_renewal')},"
            f"MAX({_SPANISH},{_near_spain('0')}))",
        ),
        _answer("exception", _EXCEPTION),
        _answer("may_fall", flag("OR(p_rating_required_at_purchase=1,{public}*{bought_well}=1)")),
        _answer("rated_today", _unless_blank("grades", _HELD)),
        _answer(
            "own_rating",
            "IF(OR({category}=0,{needs_rating}=0),1,MIN({rated_today},"
            "IF(p_rating_required_at_purchase=1,MAX({bought_well},{sovereign},{exception}),1)))",
        ),
        _answer("candidate", "MIN({category},{issuer},{own_rating})"),
        _answer("exceptional", flag("AND({exception}=1,{candidate}>0)")),
        _answer(
            "rating",
            "IF({exceptional}=0,{own_rating},MIN({own_rating},"
            f"IF(COUNT({{@exceptional_value}},{{@candidate_value}})<2,0.5,{_WITHIN_SHARE})))",
        ),
        *compared("admitted", "general", "MIN({category},{issuer},{rating})"),
        _answer("agencies", f"SUMPRODUCT({_AGENCIES}*{_COUNTS})"),
        AuditColumn("mean_factor", "share", _MEAN),
        AuditColumn("own_factor", "share", _FACTOR),
        *compared("factor", "share", "{own_factor}"),
    ],
)


def add_admission(sheets: AuditSheets, case: Case, lots: list[Links], scope: Links) -> None:
    """Whether the issuer is the policyholder is copied from the engine, which compares names."""
    named = next((x.answer for x in issuer_conditions(case) if x.column == "issuer"), None)
    for at, links in enumerate(lots):
        other = 1 if named is None or named.yes[at] else 0 if named.no[at] else 0.5
        values = lot_labels(case, at) | {"other_issuer": Given(other)}
        links["admission"] = [sheets.add(ADMISSION, values, links, scope)]
    scope["admissions"] = [links["admission"][0] for links in lots]
