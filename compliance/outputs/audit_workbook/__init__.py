"""`auditoria.xlsx`: the calculation again, in spreadsheet formulas."""
