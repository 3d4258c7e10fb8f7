"""Formulas that more than one regime uses."""
