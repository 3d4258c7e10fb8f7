"""One small portfolio as three systems would export it, and the mapping that reads them."""

from pathlib import Path

from compliance import check

# Both bonds are bought at par on a coupon date, so each yields its coupon.
HOLDINGS = """COD_OPER;Valor;TIPO_INSTR;Nominal miles;Fecha compra;Precio compra neto;Mesa
L1;ES0000000010;OBLIG;0,6;31/12/2023;100;Madrid
L2;ES0000000010;OBLIG;0,4;31/12/2023;100;Madrid
L3;ES0000000028;OBLIG;2;31/12/2023;100;Bilbao
"""
SECURITIES = """ISIN,Issuer,Coupon,Maturity,Rating,Ccy
ES0000000010,Emisora Uno,4.0,2025-12-31,AA,EUR
ES0000000028,Emisora Dos,3.0,2024-12-31,AA,EUR
ES0000000036,Emisora Tres,none of ours,2031-02-30,ZZ,USD
"""
# 40 + 2,060 are due after a year, and 1,040 after two.
PROJECTION = """Year;Outgo
2024;2100
2025;1040
"""
MAPPING = """
general:
  Entidad: Ejemplo Vida
  Fecha de valoración: 2023-12-31
  Base de cálculo: 30E/360
  Momento de los flujos anuales: fin
grupos:
  RENTAS:
    Método: casamiento
    Fecha de inicio: 2010-01-01
    Previsto en base técnica: sí
    Valor de rescate: 0
archivos:
  cartera_*.csv:
    hoja: Activos
    columnas:
      COD_OPER: Id
      Valor: ISIN
      TIPO_INSTR: Clase
      Nominal miles: Nominal (miles)
      Precio compra neto: Precio de compra
    constantes:
      Grupo: RENTAS
  proyeccion_*.csv:
    hoja: Pasivos
    columnas:
      Outgo: Prestaciones
    constantes:
      Grupo: RENTAS
valores:
  Clase:
    OBLIG: renta fija
"""


def written(folder, files):
    folder.mkdir(exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return [folder / name for name in files]


def exports(quarter="2023T4", holdings=HOLDINGS, securities=SECURITIES, projection=PROJECTION):
    return {
        f"cartera_{quarter}.csv": holdings,
        "valores.csv": securities,
        f"proyeccion_{quarter}.csv": projection,
    }


def checked(folder: Path, files, mapping=MAPPING):
    return check(written(folder, files | ({"m.yaml": mapping} if mapping else {})))


def with_column(text, heading, *cells):
    separator = ";" if ";" in text else ","
    pairs = zip(text.splitlines(), (heading, *cells), strict=True)
    return "".join(f"{line}{separator}{cell}\n" for line, cell in pairs)
