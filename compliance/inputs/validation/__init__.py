"""Checks the records against each other."""
