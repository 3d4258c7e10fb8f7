"""The layouts of tables, and the faults of tables and policies."""

from datetime import date
from hashlib import sha256
from math import exp, log

import pytest

from compliance.errors import InputError
from tests.actuarial.support import QX, policy, policy_book, read, table_rows

BY_AGE = list(QX.values())
LATER, EARLIER = date(2030, 1, 31), date(2026, 1, 31)


def used(portfolio, at=0):
    return portfolio.life_tables[portfolio.policies.tables[at, 0]]


def read_csv(tmp_path, text, **cells):
    (tmp_path / "T.csv").write_text(text.replace("|", "\n") + "\n", encoding="utf-8")
    return read(policy_book([policy(**cells)], []), tmp_path / "T.csv")


def notices(portfolio):
    return [each.message.key.partition(".")[2] for each in portfolio.notices]


def problems(book):
    with pytest.raises(InputError) as error:
        read(book)
    return [(x.code, x.sheet, x.row, x.column) for x in error.value.problems]


@pytest.mark.parametrize(
    "text",
    [
        "age,qx|60,0.1|61,0.2|62,0.5|63,1",
        "Una tabla;|;|Edad;qx|63;1|62;0,5|61;0,2|60;0,1",
        "Edad;qx|60;100|61;200|62;500|63;1000",
        "Edad;qx|60;10|61;20|62;50|63;100",
        "Edad;qx (‰)|60;100|61;200|62;500|63;1000",
        "Edad;qx|60;10%|61;200 ‰|62;0,5|63;1",
        "Edad;lx|60;1000|61;900|62;720|63;360",
        "Edad;mujeres;hombres|60;0,3;0,1|61;0,3;0,2|62;0,3;0,5|63;1;1",
        "edad;qx_f;qx_m|60;0,3;0,1|61;0,3;0,2|62;0,3;0,5|63;1;1",
        "edad;qx_m;qx_h|60;0,3;0,1|61;0,3;0,2|62;0,3;0,5|63;1;1",
        "Edad;Otra;T|59;0,3;|60;0,3;0,1|61;1;0,2|62;;0,5|63;;1",
        "Sexo;Edad;qx|M;60;1|H;60;0,1|H;61;0,2|H;62;0,5|H;63;1",
    ],
)
def test_every_layout_gives_the_same_table_and_hash(tmp_path, text):
    portfolio = read_csv(tmp_path, text)
    table = used(portfolio)
    assert (table.first_age, table.qx.tolist()) == (60, pytest.approx(BY_AGE))
    assert table.digest == sha256(b"\n60;0.1;0\n61;0.2;0\n62;0.5;0\n63;1;0\n").hexdigest()
    assert notices(portfolio) == []


def test_a_stated_unit_is_kept_however_small_the_figures(tmp_path):
    text = "Edad;qx;Lambda (%);Año base|60;0,5‰;0,1;2012|61;0,9‰;2;2012"
    table = used(read_csv(tmp_path, text))
    assert table.qx == pytest.approx([0.0005, 0.0009])
    assert table.improvement == pytest.approx([0.001, 0.02])


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("Edad;qx|60;0,1|61;0,2", "table_cut_short"),
        ("Edad;qx|60;5|61;4", "table_taken_as_per_mille"),
        ("Tabla;Edad;qx|T;60;100|T;61;1000|I;60;0,4", "table_taken_as_fraction"),
    ],
)
def test_a_doubtful_table_gets_a_notice(tmp_path, text, notice):
    assert notice in notices(read_csv(tmp_path, text))


def test_figures_that_could_be_improvement_factors_are_a_doubt(tmp_path):
    (found,) = read_csv(tmp_path, "Edad;qx;tendencia|60;0,1;0,02|61;1;0").doubts
    assert (found.check, found.group, found.doubt.cells[0].address) == ("data.unread", "G", "C1")


def test_a_surrender_table_that_ends_every_policy_gets_a_notice():
    tables = table_rows() + table_rows("R", {60: 0.1, 61: 1})
    book = policy_book([policy(Tabla_rescate="R", Valor_de_rescate=1)], tables)
    assert notices(read(book)) == ["table_ends_policies"]


@pytest.mark.parametrize(("times", "expected"), [(12, []), (3, ["frequency_in_months"])])
def test_monthly_annuities_raise_no_doubt(times, expected):
    book = policy_book([policy(Renta_anual=1, Pagos_al_año=times, Primer_pago=LATER)])
    assert notices(read(book)) == expected


def test_a_pair_is_joined_by_sex_unless_a_unisex_table_has_the_name():
    pair = table_rows("T_M", {60: 0.3, 61: 1}) + table_rows("T_F", {60: 0.4, 61: 1})
    policies = [policy(), policy(Sexo="M"), policy(Tabla="T_F")]
    joined = read(policy_book(policies, pair))
    assert [used(joined, at).qx[0] for at in range(3)] == [0.3, 0.4, 0.4]
    assert notices(joined) == ["table_of_other_sex"]
    assert used(read(policy_book(policies, pair + table_rows()))).qx[0] == 0.1


@pytest.mark.parametrize(
    ("spanish", "plain"),
    [("per2020_col_1ord", "PER2020_Col_1o"), ("PASEM2020_Rel_1ord", "PASEM2020_Rel_1o")],
)
def test_the_official_tables_read_alike_as_a_spanish_excel_saved_them(shared, spanish, plain):
    portfolios = [
        read(policy_book([policy(Tabla=name, Sexo=x) for x in "HM"], []), shared / "data" / folder)
        for name, folder in ((spanish, "locale"), (plain, "mortality"))
    ]
    for at in range(2):
        one, other = (used(each, at) for each in portfolios)
        ages = min(len(one.qx), len(other.qx))
        assert ages > 100
        assert one.for_births_in(1963)[:ages] == pytest.approx(other.for_births_in(1963)[:ages])
        assert one.base_year == other.base_year == (2012 if "PER" in plain else None)


GOMPERTZ = {"Parámetro B": 0.00005, "Parámetro C": 1.1}
# The force B C^x, integrated from 60 to 61.
AGEING = 0.00005 * (1.1**61 - 1.1**60) / log(1.1)


@pytest.mark.parametrize(
    ("law", "q60", "last_age"),
    [
        ({"Ley": "De Moivre", "Omega": 100}, 1 / 40, 99),
        ({"Ley": "Gompertz", **GOMPERTZ}, 1 - exp(-AGEING), 119),
        ({"Ley": "Makeham", "Parámetro A": 0.002, **GOMPERTZ}, 1 - exp(-0.002 - AGEING), 119),
        (
            {"Ley": "Makeham II", "Parámetro A": 0.002, "Parámetro H": 0.0001, **GOMPERTZ},
            1 - exp(-0.002 - 0.0001 * (61**2 - 60**2) / 2 - AGEING),
            119,
        ),
    ],
)
def test_the_parametric_laws(law, q60, last_age):
    table = used(read(policy_book([policy()], [{"Tabla": "T", **law}])))
    assert (table.qx[60], table.last_age, table.qx[-1]) == (pytest.approx(q60), last_age, 1)


def law(**cells):
    return [{"Tabla": "T", "Ley": "Gompertz", **GOMPERTZ, **cells}]


@pytest.mark.parametrize(
    ("rows", "code", "row", "column"),
    [
        (table_rows(qx={60: 0.1, 62: 1}), "ages_not_consecutive", 3, "Edad"),
        (table_rows(qx={60: 0.1, 61: None, 62: 1}), "required_cell", 3, "qx"),
        (table_rows(qx={60: 100, 61: 1001}), "not_a_probability", 3, "qx"),
        (table_rows(qx={130: 0.1, 131: 1}), "too_old", 3, "Edad"),
        ([{"Tabla": "T", "Edad": x, "lx": x} for x in (60, 61)], "survivors_rise", 3, "lx"),
        ([{"Tabla": "T", "qx": x} for x in BY_AGE], "no_ages", 2, "qx"),
        ([{"Edad": 60, "qx_m": 1}], "unclear_sex", 1, None),
        (table_rows(Lambda=2), "improvement_too_fast", 2, "Lambda"),
        (table_rows(Lambda=0.02), "no_base_year", None, None),
        (
            [x | {"Año base": 1950 + x["Edad"]} for x in table_rows()],
            "several_base_years",
            3,
            "Año base",
        ),
        (law() * 2, "law_in_one_row", 3, "Ley"),
        (law(Ley="Makeham"), "required_cell", 2, "Parámetro A"),
        (law(**{"Parámetro A": 0.1}), "law_parameter_unused", 2, "Parámetro A"),
        (law(**{"Parámetro C": 1}), "law_growth", 2, "Parámetro C"),
    ],
)
def test_a_faulty_table_is_located_and_no_policy_is_blamed(rows, code, row, column):
    assert problems(policy_book([policy()], rows)) == [(code, "Tablas", row, column)]


def test_two_tables_of_one_name_must_agree(tmp_path):
    (tmp_path / "T.csv").write_text("age,qx\n60,0.3\n61,1\n")
    with pytest.raises(InputError) as error:
        read(policy_book([policy()]), tmp_path)
    assert [each.code for each in error.value.problems] == ["repeated_table"]


ANNUITY = {"Renta_anual": 1, "Pagos_al_año": 12, "Primer_pago": LATER}
PREMIUM = {"Prima_anual": 1, "Primas_al_año": 1, "Próxima_prima": LATER}
WIDOW = ANNUITY | {"Reversión": 0.5, "Sexo_2": "M"}


@pytest.mark.parametrize(
    ("cells", "code", "column"),
    [
        ({"Tabla": "Z"}, "unknown_table", "Tabla"),
        ({"Tabla": "Mujeres"}, "table_lacks_sex", "Sexo"),
        ({"Nacimiento": date(1964, 1, 1)}, "age_outside_table", "Nacimiento"),
        ({"Nacimiento": date(1959, 12, 31)}, "age_outside_table", "Nacimiento"),
        (WIDOW | {"Nacimiento_2": date(1990, 1, 1)}, "age_outside_table", "Nacimiento 2"),
        ({"Nacimiento": date(2024, 1, 1)}, "after_valuation", "Nacimiento"),
        (ANNUITY | {"Primer_pago": date(1963, 1, 1)}, "before_birth", "Primer pago"),
        (ANNUITY | {"Vencimiento": EARLIER}, "beyond_maturity", "Primer pago"),
        (PREMIUM | {"Última_prima": EARLIER}, "before_next_premium", "Última prima"),
        (ANNUITY | {"Pagos_al_año": None}, "needed_with", "Pagos al año"),
        (PREMIUM | {"Próxima_prima": None}, "needed_with", "Próxima prima"),
        (WIDOW, "needed_with", "Nacimiento 2"),
        ({"Capital_supervivencia": 1}, "needed_with", "Vencimiento"),
        ({"Capital_invalidez": 1}, "needed_with", "Tabla invalidez"),
        ({"Tabla_rescate": "T"}, "needed_with", "Valor de rescate"),
        ({"Gastos_prima": "100%"}, "all_expenses", "Gastos prima"),
        ({"Capital_fallecimiento": 0}, "no_cover", "Renta anual"),
    ],
)
def test_a_faulty_policy_is_located(cells, code, column):
    book = policy_book([policy(), policy(**cells)], table_rows() + table_rows("Mujeres", Sexo="M"))
    assert problems(book) == [(code, "Pólizas", 3, column)]


@pytest.mark.parametrize(
    ("cells", "assumption"),
    [
        ({}, "fuerza constante"),
        ({}, "Balducci"),
        ({"Tabla_invalidez": "cierta"}, "uniforme"),
        # At 60, in 2020, q = 0.5 exp(0.1 x 10) is above 1.
        ({"Tabla": "generacional"}, "uniforme"),
    ],
)
def test_an_insured_who_cannot_be_in_force_is_refused_and_not_valued_at_nothing(cells, assumption):
    tables = table_rows() + table_rows("cierta", {60: 0.1, 61: 1})
    tables += table_rows("generacional", QX | {60: 0.5}, Lambda=0.1, **{"Año base": 2030})
    book = policy_book(
        [policy(Nacimiento=date(1960, 6, 1), **cells)], tables, assumption=assumption
    )
    assert problems(book) == [("age_outside_table", "Pólizas", 2, "Nacimiento")]
