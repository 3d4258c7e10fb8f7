"""The dossier's charts, as SVG. Series differ in tone and shape, so they read in black and white."""

import re
from collections.abc import Callable, Sequence
from io import StringIO

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, MaxNLocator

from compliance.finance.arrays import Floats
from compliance.i18n import Translator
from compliance.report.fonts import LAYOUT_FAMILY
from compliance.result.model import CurvePoints, GroupResult, Months, Sensitivity

_INK, _SOFT, _GRID, _ALERT = "#17324d", "#b4c2d0", "#e1e6eb", "#a4262c"
_SIZE = (6.85, 1.95)
_SHOWN_RATIOS = (0.0, 2.0)


def _svg(draw: Callable[[Axes], None], unit: str) -> str:
    with rc_context(
        {
            "svg.fonttype": "none",
            "svg.hashsalt": "inmuniza",
            "font.size": 8,
            "text.parse_math": False,
            "axes.edgecolor": "#6b7885",
            "axes.linewidth": 0.6,
            "axes.axisbelow": True,
            "ytick.left": False,
            "xtick.major.size": 2.5,
        }
    ):
        figure = Figure(figsize=_SIZE, frameon=False)
        axes = figure.add_axes((0.06, 0.12, 0.925, 0.73), frameon=True, facecolor="none")
        axes.spines[["top", "right", "left"]].set_visible(False)
        axes.grid(axis="y", color=_GRID, linewidth=0.5)
        axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        draw(axes)
        figure.text(0.0, 0.93, unit)
        figure.legend(loc="upper right", ncols=4, frameon=False, borderaxespad=0, columnspacing=1)
        text = StringIO()
        figure.savefig(
            text, format="svg", metadata=dict.fromkeys(["Date", "Creator", "Type", "Format"])
        )
    svg = text.getvalue()
    family = f"font-family: '{LAYOUT_FAMILY}', sans-serif"
    return re.sub(r'font-family: [^;"]*', family, svg[svg.index("<svg") :])


def _bars(axes: Axes, x: Floats, low: Floats, high: Floats, width: float, **style: object) -> None:
    """One path for all the bars: a patch for each would be drawn ten times more slowly."""
    left, right = x - width / 2, x + width / 2
    corners = np.array([(left, low), (right, low), (right, high), (left, high)]).transpose(2, 0, 1)
    patch = PathPatch(Path.make_compound_path_from_polys(corners), linewidth=0)
    patch.update(style)
    axes.add_artist(patch)
    axes.update_datalim(corners.reshape(-1, 2))
    axes.autoscale_view()


def _money_unit(say: Translator, largest: float) -> tuple[float, str]:
    scale, name = (
        (1e6, "millions")
        if largest >= 2e6
        else (1e3, "thousands")
        if largest >= 2e3
        else (1, "units")
    )
    return scale, say(f"dossier.chart.{name}", currency=say.currency_sign)


def _label_axes(axes: Axes, say: Translator, whole_x: bool = True) -> None:
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: say.number(value)))
    if whole_x:
        axes.xaxis.set_major_locator(
            MaxNLocator(10, integer=True, steps=[1, 2, 5, 10], min_n_ticks=1)
        )
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:.0f}"))
    axes.margins(x=0.01)


def flows_chart(group: GroupResult, say: Translator) -> str:
    years, flows = np.array(list(group.yearly_flows), dtype=np.float64), group.yearly_flows.values()
    receipts = np.array([(each.asset_receipts or 0.0) + each.premiums for each in flows])
    payments = np.array([each.benefits + each.expenses for each in flows])
    covered = np.array([each.covered_by_equity for each in flows])
    scale, unit = _money_unit(say, max(np.abs(receipts).max(), payments.max()))
    zero, uncovered = np.zeros(len(years)), (payments - covered) / scale

    def draw(axes: Axes) -> None:
        if all(each.asset_receipts is not None for each in flows):
            label = say("dossier.chart.receipts")
            _bars(axes, years - 0.2, zero, receipts / scale, 0.38, facecolor=_INK, label=label)
        _bars(
            axes,
            years + 0.2,
            zero,
            uncovered,
            0.38,
            facecolor=_SOFT,
            label=say("dossier.chart.payments"),
        )
        if covered.any():
            some = covered > 0
            style = {"facecolor": "white", "edgecolor": _INK, "linewidth": 0.4}
            top, label = (payments / scale)[some], say("dossier.chart.covered")
            _bars(axes, years[some] + 0.2, uncovered[some], top, 0.38, label=label, **style)
        _label_axes(axes, say)
        axes.set_xlim(years[0] - 0.9, years[-1] + 0.9)
        if receipts.min() >= 0:
            axes.set_ylim(bottom=0)

    return _svg(draw, unit)


def balance_chart(months: Months, say: Translator) -> str:
    years = np.array([day.year + day.month / 12 for day in months.date])
    balance, allowed = np.array(months.balance), -np.array(months.allowed_deficit)
    scale, unit = _money_unit(say, max(np.abs(balance).max(), -allowed.min()))
    failed = np.array([route is None for route in months.route])

    def draw(axes: Axes) -> None:
        axes.axhline(0, color="#6b7885", linewidth=0.5)
        label = say("dossier.chart.allowed")
        axes.fill_between(
            years, allowed / scale, step="mid", facecolor=_SOFT, linewidth=0, label=label
        )
        marker = "o" if len(years) <= 24 else ""
        label = say("dossier.chart.balance")
        axes.plot(
            years,
            balance / scale,
            color=_INK,
            linewidth=0.9,
            marker=marker,
            markersize=2.5,
            label=label,
        )
        if failed.any():
            label = say("dossier.chart.failed_month")
            axes.plot(
                years[failed],
                balance[failed] / scale,
                "x",
                color=_ALERT,
                markersize=4.5,
                label=label,
            )
        _label_axes(axes, say)
        if len(years) <= 36:
            step = -(-len(years) // 12)
            axes.set_xticks(years[::step], [f"{day:%m/%Y}" for day in months.date[::step]])
            axes.set_xlim(years[0] - 0.06 * step, years[-1] + 0.06 * step)

    return _svg(draw, unit)


def curves_chart(curves: Sequence[CurvePoints], first_number: int, say: Translator) -> str:
    """Curves are numbered, so that no user's text enters the drawing."""

    def draw(axes: Axes) -> None:
        for at, curve in enumerate(curves):
            axes.plot(
                curve.terms,
                100 * np.array(curve.rates),
                color=_INK,
                linewidth=1,
                linestyle=("-", "--", ":", "-.")[at % 4],
                marker="o" if len(curve.terms) <= 15 else "",
                markersize=2.5,
                label=say("dossier.chart.curve", number=first_number + at),
            )
        _label_axes(axes, say)

    return _svg(draw, say("dossier.chart.curve_unit"))


def sensitivity_chart(
    points: Sequence[Sensitivity], band: tuple[float, float], say: Translator
) -> str:
    """Each ratio against the legal band, and the wider reach that the tolerance may give."""
    rises = np.array([each.shock > 0 for each in points])
    x = np.arange(len(points)) // 2 + np.where(rises, -0.1, 0.1)
    ratios = np.array([np.inf if each.ratio is None else each.ratio for each in points])
    sizes = np.array([max(abs(each.liability_change), 1e-12) for each in points])
    reach = np.array([each.tolerance for each in points]) / sizes
    failed = np.array([not each.passed for each in points])
    shown, low, high = (np.clip(each, *_SHOWN_RATIOS) for each in (ratios, 1 - reach, 1 + reach))

    def draw(axes: Axes) -> None:
        axes.axhspan(*band, facecolor=_GRID, linewidth=0, label=say("dossier.chart.band"))
        _bars(axes, x, low, high, 0.07, facecolor=_SOFT, label=say("dossier.chart.tolerance"))
        for chosen, marker, name in ((rises, "^", "rise"), (~rises, "v", "fall")):
            label = say(f"dossier.chart.{name}")
            axes.plot(
                x[chosen],
                shown[chosen],
                marker,
                color=_INK,
                markersize=5,
                clip_on=False,
                label=label,
            )
        ring = {"markersize": 11, "fillstyle": "none", "clip_on": False}
        axes.plot(x[failed], shown[failed], "o", color=_ALERT, **ring)  # type: ignore[arg-type]
        _label_axes(axes, say, whole_x=False)
        terms = [say("dossier.years", years=each.term) for each in points[::2]]
        axes.set_xticks(range(len(terms)), terms)
        axes.set_xlim(-0.5, len(terms) - 0.5)
        axes.set_ylim(max(min(0.65, shown.min() - 0.1), 0), min(max(1.35, shown.max() + 0.1), 2))

    return _svg(draw, say("dossier.chart.ratio_unit"))
