"""Helps to write a mapping: what was not understood, a guess for it, and the YAML that says it."""
