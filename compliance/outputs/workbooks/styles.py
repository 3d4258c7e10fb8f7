"""How the workbooks that the product writes look, whichever library writes them."""

INK = "17324D"
NUMBER_FORMATS = {
    "money": "#,##0.00",
    "price": "0.0000",
    "rate": "0.0000%",
    "share": "0.00%",
    "date": "dd/mm/yyyy",
}
