"""Duraciones: Orden EHA/339/2007, art. 3."""
