"""Casamiento: cash-flow matching (Orden EHA/339/2007, art. 2)."""
