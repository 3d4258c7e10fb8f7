"""The script an analyst would write for the large book: pandas, openpyxl and QuantLib.

python -m benchmarks.baseline BOOK RESULT.json

To be fair, it reads the file once, builds each bond once, and adds a group's flows up by date
before it values or shocks them. It covers only what that book holds and checks no input.
"""

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import QuantLib as ql
import yaml

RULES = Path(__file__).parent.parent / "rules"
ACT_365 = ql.Actual365Fixed()
ANNUAL = (ACT_365, ql.Compounded, ql.Annual)
ACCURACY = 1e-12
EXCEL_EPOCH = pd.Timestamp("1899-12-30")  # QuantLib numbers days as Excel does.


def read_law(today):
    """The parameters in force by name, and the limits by rule."""
    law = {}
    for path in sorted(RULES.glob("orden-2007-art-*.yaml")):
        content = yaml.safe_load(path.read_text(encoding="utf-8"))
        law |= {rule["id"]: rule["limit"] for rule in content.get("rules", [])}
        for name, parameter in content["parameters"].items():
            for each in parameter["values"]:
                if each["from"] <= today <= each.get("to", today):
                    law[name] = each["value"]
    return law


def serial(dates):
    return (dates - EXCEL_EPOCH).dt.days


def leg_of(flows):
    return ql.Leg([ql.SimpleCashFlow(amount, ql.Date(day)) for day, amount in flows.items()])


def value_at(leg, rate, day):
    return ql.CashFlows.npv(leg, ql.InterestRate(rate, *ANNUAL), False, day, day)


def rate_of(leg, value, day):
    return ql.CashFlows.yieldRate(leg, value, *ANNUAL, False, day, day, ACCURACY, 100, 0.03)


def factor_of(lot, method, law):
    """None if the lot's ratings do not admit it."""
    now, at_purchase = (
        [law["credit_groups"][each.rstrip("+-")] for each in text.split("/")]
        for text in (lot["Calificación"], lot["Calificación de compra"])
    )
    required = law["required_credit_groups"]
    admitted = [each for each in now if each in required + law["downgraded_credit_groups"]]
    if not admitted or min(at_purchase) not in required:
        return None
    if lot["Clase"] == "deuda pública":
        return law[f"{method}_public_debt_factor"]
    return sum(law[f"{method}_factors"][each] for each in admitted) / len(admitted)


def bond_of(lot, bought):
    maturity = ql.Date.from_date(lot["Vencimiento"])
    schedule = ql.Schedule(
        bought - ql.Period(13, ql.Months),  # So that the purchase falls in a regular period.
        maturity,
        ql.Period(12 // int(lot["Frecuencia"]), ql.Months),
        ql.NullCalendar(),
        ql.Unadjusted,
        ql.Unadjusted,
        ql.DateGeneration.Backward,
        ql.Date.isEndOfMonth(maturity),
    )
    basis = ql.ActualActual(ql.ActualActual.ISMA)
    return ql.FixedRateBond(0, lot["Nominal"], schedule, [lot["Cupón"]], basis)


def value_lots(lots, method, today, law):
    """Each lot's figures, and the admitted lots' future flows by date."""
    figures, flows, first_day = {}, [], today.serialNumber()
    for lot in lots.to_dict("records"):
        if lot["Clase"] == "tesorería":
            figures[lot["Id"]] = {"irr": None, "factor": None, "net_value": lot["Valor de mercado"]}
            continue
        bought = ql.Date.from_date(lot["Fecha de compra"])
        bond = bond_of(lot, bought)
        cashflows = bond.cashflows()
        leg = ql.Leg(cashflows)
        paid = (lot["Precio de compra"] + bond.accruedAmount(bought)) * lot["Nominal"] / 100
        irr, factor, net_value = rate_of(leg, paid, bought), factor_of(lot, method, law), None
        if factor is not None:
            net_value = value_at(leg, irr * factor, today)
            flows += [(each.date().serialNumber(), each.amount()) for each in cashflows]
        figures[lot["Id"]] = {"irr": irr, "factor": factor, "net_value": net_value}
    by_date = pd.DataFrame(flows, columns=["day", "amount"]).groupby("day")["amount"].sum()
    return figures, by_date[by_date.index > first_day]


def matching(receipts, payments, cash, today, rate, law):
    flows = pd.DataFrame({"receipts": receipts, "payments": payments}).fillna(0).sort_index()
    dates = EXCEL_EPOCH + pd.to_timedelta(flows.index, unit="D")
    net, month_ends = flows["receipts"] - flows["payments"], dates + pd.offsets.MonthEnd(0)
    flows["carried"] = net * (1 + rate) ** ((month_ends - dates).days / 365)
    flows["short"] = (cash + net.cumsum()).round(2) < 0
    last = month_ends[flows["payments"] > 0][-1]
    ends = pd.date_range(pd.Timestamp((today + 1).to_date()), last, freq="ME")
    months = flows.groupby(month_ends).sum().reindex(ends, fill_value=0)
    balance, balances = cash, []
    for days, carried in zip(ends.days_in_month, months["carried"], strict=True):
        growth = 1 + rate * (1 if balance >= 0 else law["deficit_rate_multiple"])
        balance = balance * growth ** (days / 365) + carried
        balances.append(balance)
    deficits = (-pd.Series(balances, ends)).round(2).where(months["short"].cumsum() > 0, 0)
    recent = months["payments"].rolling(law["look_back_months"] + 1, min_periods=1).sum()
    yearly = months["payments"].groupby(ends.year).transform("sum") * law["matching.year_end"]
    checks = {
        "matching.monthly": (deficits <= (recent * law["matching.monthly"]).round(2)).all(),
        "matching.year_end": (deficits <= yearly.round(2))[ends.month == 12].all(),
        "matching.final_balance": deficits.iloc[-1] <= 0,
    }
    return {"final_balance": balances[-1]}, checks, {"months": {"balance": balances}}


def durations(receipts, payments, cash, today, curve, law):
    flows = pd.DataFrame({"assets": receipts, "liabilities": payments}).fillna(0).sort_index()
    times = (flows.index.to_numpy() - today.serialNumber()) / 365
    rates = np.interp(times, curve["Plazo"], curve["Tipo"])
    dates = ql.DateVector([today, *map(ql.Date, flows.index.tolist())])
    legs = leg_of(receipts), leg_of(payments)

    def values(zero_rates):
        # A node at each flow: ZeroCurve would interpolate continuous rates, not annual ones.
        discount = ql.DiscountCurve(dates, [1.0, *(1 + zero_rates) ** -times], ACT_365)
        handle = ql.YieldTermStructureHandle(discount)
        assets, liabilities = (ql.CashFlows.npv(x, handle, False, today, today) for x in legs)
        return np.array([assets + cash, liabilities])

    before = values(rates)
    duration = (times * (1 + rates) ** (-times - 1)) @ flows.to_numpy() / before
    # Every group of the book is long.
    points = np.linspace(times[0], times[-1], law["long_term_points"] + 2)
    tolerances = law["sensitivity_tolerance"]
    low, high = law["duration.sensitivity"]
    shocks = []
    for at, point in enumerate(points):
        weights = np.interp(times, points, points == point)
        years = np.ptp(points[max(at - 1, 0) : at + 2])
        tolerance = np.interp(years, list(tolerances), list(tolerances.values()))
        for shock in (law["shock"], -law["shock"]):
            assets, liabilities = 1 - values(rates + shock * weights) / before
            passed = low <= assets / liabilities <= high or abs(assets - liabilities) < tolerance
            shocks.append(
                {"asset_change": assets, "liability_change": liabilities, "passed": bool(passed)}
            )
    figures = {
        "asset_value": before[0],
        "liability_value": before[1],
        "asset_duration": duration[0],
        "liability_duration": duration[1],
    }
    least, most = law["duration.ratio"]
    checks = {
        "duration.cover": round(before[0], 2) >= round(before[1], 2),
        "duration.ratio": least <= duration[0] / duration[1] <= most,
        "duration.sensitivity": all(each["passed"] for each in shocks),
    }
    return figures, checks, {"sensitivity": shocks}


def check_group(group, lots, liabilities, curves, today, general_rate, law):
    method = "matching" if group["Método"] == "casamiento" else "duration"
    assets, asset_flows = value_lots(lots, method, today, law)
    admitted = lots[[assets[each]["net_value"] is not None for each in lots["Id"]]]
    cash = lots.loc[lots["Clase"] == "tesorería", "Valor de mercado"].sum()
    net_asset_value = sum(assets[each]["net_value"] for each in admitted["Id"])

    owed = liabilities.set_index(serial(liabilities["Fecha"]))
    payments, premiums = owed["Prestaciones"] + owed["Gastos"], owed["Primas"].dropna()
    receipts = asset_flows.add(premiums, fill_value=0)
    net_payments = leg_of(payments.sub(premiums, fill_value=0))
    if method == "matching":
        figures, checks, listing = matching(receipts, payments, cash, today, general_rate, law)
        max_rate = method_rate = rate_of(net_payments, net_asset_value, today)
    else:
        curve = curves[curves["Curva"] == group["Curva"]]
        figures, checks, listing = durations(receipts, payments, cash, today, curve, law)
        method_rate = rate_of(leg_of(asset_flows), net_asset_value - cash, today)
        max_rate = min(method_rate, group["Tipo de prima"])

    surrender, booked = group["Valor de rescate"], group["Provisión contabilizada"]
    provision = max(value_at(net_payments, max_rate, today), surrender)
    at_premium_rate = max(value_at(net_payments, group["Tipo de prima"], today), 0)
    figures |= {
        "net_asset_value": net_asset_value,
        "method_rate": method_rate,
        "max_rate": max_rate,
        "provision": provision,
        "fallback_provision": max(value_at(net_payments, general_rate, today), surrender),
    }
    checks |= {
        "basis.provided": group["Previsto en base técnica"] == "sí",
        "assets.category": lots["Clase"].isin(law["admitted_classes"]).all(),
        "assets.issuer": (lots["Emisor"] != group["Tomador"]).all(),
        "assets.rating": len(admitted) == len(lots),
        "surrender.market_value": surrender <= round(admitted["Valor de mercado"].sum(), 2),
        "surrender.premium_basis": surrender <= round(at_premium_rate, 2),
        "surrender.floor": booked >= surrender,
        "rate.applied": group["Tipo aplicado"] <= max_rate,
        "provision.booked": booked >= round(provision, 2),
    }
    return listing | {
        "status": "compliant" if all(checks.values()) else "non_compliant",
        "checks": {name: {"status": "pass" if ok else "fail"} for name, ok in checks.items()},
        "figures": figures,
        "assets": assets,
    }


def main(book, out):
    sheets = pd.read_excel(book, sheet_name=None, engine="openpyxl")
    general = sheets["General"].set_index("Campo")["Valor"]
    today = ql.Date.from_date(general["Fecha de valoración"])
    ql.Settings.instance().evaluationDate = today
    common = sheets["Curvas"], today, general["Tipo máximo"], read_law(today.to_date())
    lots, liabilities = (dict(list(sheets[x].groupby("Grupo"))) for x in ("Activos", "Pasivos"))
    groups = {
        name: check_group(group, lots[name], liabilities[name], *common)
        for name, group in sheets["Grupos"].set_index("Grupo").iterrows()
    }
    Path(out).write_text(json.dumps({"groups": groups}), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
