"""Whether a lot's listed flows reach back to its purchase. If not, its price gives no yield."""

from compliance.law.assets.holdings import MUST_LIST_FLOWS
from compliance.law.assets.schedules import LONGEST_PERIOD, SHORTEST_PERIOD
from compliance.outputs.audit_workbook.calculation.bonds import coupon_date
from compliance.outputs.audit_workbook.cells.fragments import GROUP, LOT, flag, is_class
from compliance.outputs.audit_workbook.cells.model import AuditColumn, Layout, known
from compliance.portfolio.vocabulary import EQUITY, AssetClass

_WITHOUT_COUPONS = is_class(*EQUITY, *MUST_LIST_FLOWS, AssetClass.CASH, AssetClass.OTHER)
_IS_BOND = f"AND(COUNT({{lot.nominal}},{{lot.coupon}},{{lot.maturity}})=3,NOT({_WITHOUT_COUPONS}))"


def _for_bonds(formula: str) -> str:
    return f"IF({{is_bond}}=1,{known(formula)},{{NONE}})"


def _first_day_after(day: str) -> str:
    """Of those on which the flows do not cancel out."""
    days, end = "{flows:date}", "(MAX({flows:date})+1)"
    chosen = f"({days}>{day})*(ROUND(SUMIF({days},{days},{{flows:flow}}),6)<>0)"
    first = f"{end}-SUMPRODUCT(MAX({chosen}*({end}-{days})))"
    return f"IF({{is_bond}}=1,{{NONE}},IF(SUMPRODUCT({chosen})=0,{{NONE}},{first}))"


_NEXT_COUPON = coupon_date("[schedule.coupons]-1", "schedule.")
# A coupon just after the purchase may have gone to the seller.
_DUE_NUMBER = f"{{schedule.coupons}}-IF({_NEXT_COUPON}>{{value.start}}+p_payment_delay,1,2)"
_COUPON_OMITTED = (
    "AND({due_number}>=0,{due_on}<=p_today,{due_on}<MIN({flows:date})-p_payment_delay)"
)
# With no terms to go by, one more period back must fall between the purchase and today.
_SLACK = "INT({period}/4)"
_PERIOD_OMITTED = (
    f"AND({{period}}>={SHORTEST_PERIOD.astype(int)},{{period}}<={LONGEST_PERIOD.astype(int)},"
    f"{{first_day}}-{{period}}-{_SLACK}<=p_today,"
    f"{{first_day}}-{{period}}-{_SLACK}>={{value.start}})"
)
HISTORY = Layout(
    "history",
    [
        GROUP,
        LOT,
        AuditColumn("is_bond", "flag", flag(_IS_BOND)),
        AuditColumn("due_number", "flag", _for_bonds(_DUE_NUMBER)),
        AuditColumn("due_on", "date", _for_bonds(coupon_date("[due_number]", "schedule."))),
        AuditColumn("first_day", "date", _first_day_after("{value.start}")),
        AuditColumn("second_day", "date", _first_day_after("MAX({first_day},{value.start})")),
        AuditColumn(
            "period",
            "flag",
            "IF(COUNT({first_day},{second_day})=2,{second_day}-{first_day},{NONE})",
        ),
        AuditColumn(
            "incomplete",
            "flag",
            f"IF({{value.start}}>=p_today,0,IF({{is_bond}}=1,{flag(_COUPON_OMITTED)},"
            f"IF(ISNUMBER({{period}}),{flag(_PERIOD_OMITTED)},0)))",
        ),
    ],
)
