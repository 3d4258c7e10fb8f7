"""Each regime's formulas."""
