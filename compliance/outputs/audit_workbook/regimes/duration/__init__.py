"""Duraciones: immunisation by durations (Orden EHA/339/2007, art. 3)."""
