"""Designs or repairs the portfolio of a group."""
