"""What the user assumes for the risk analysis. Nothing here has an invented default."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator
from pydantic_core import PydanticCustomError

# Bounds of plausibility: they catch 3.5 written for 3.5%.
LOWEST_RATE, HIGHEST_RATE, MOST_YEARS = -0.2, 0.5, 150
_SOURCES = (
    {"rate"},
    {"real_rate", "inflation", "inflation_share"},
    {"yield_share"},
    {"yield_share", "portfolio_yield"},
)


def _ordered(triangle: tuple[float, float, float]) -> tuple[float, float, float]:
    if not triangle[0] <= triangle[1] <= triangle[2]:
        raise PydanticCustomError("order", "low, likely and high are out of order")
    return triangle


_Rate = Annotated[float, Field(ge=LOWEST_RATE, le=HIGHEST_RATE)]
_Share = Annotated[float, Field(ge=0, le=1)]
_Rates = Annotated[
    list[Annotated[tuple[_Rate, _Rate, _Rate], AfterValidator(_ordered)]],
    Field(min_length=1, max_length=MOST_YEARS),
]


class RiskAssumptions(BaseModel):
    """Rates are (low, likely, high), one per year; the last also rules every later year."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)

    kind: Literal["flat", "spot", "forward"] = "flat"
    rate: _Rates | None = None
    real_rate: _Rates | None = None
    inflation: _Rates | None = None
    inflation_share: _Share | None = None
    portfolio_yield: _Rates | None = None
    yield_share: Annotated[tuple[_Share, _Share, _Share], AfterValidator(_ordered)] | None = None
    beta: _Share | None = Field(default=None, description="Risk aversion.")

    @model_validator(mode="after")
    def _is_one_rate(self) -> Self:
        given = {name for name, value in self if value is not None} - {"kind", "beta"}
        if given not in _SOURCES and (given or self.beta is not None or self.kind != "flat"):
            raise PydanticCustomError("source", "the rate needs exactly one source")
        lists = (self.rate, self.real_rate, self.inflation, self.portfolio_yield)
        if self.kind == "flat" and any(each and each[1:] for each in lists):
            raise PydanticCustomError("several", "rates by year are spot or forward")
        if self.portfolio_yield and len(set(self.yield_share or ())) > 1:
            raise PydanticCustomError("product", "a product of triangles is no triangle")
        return self
