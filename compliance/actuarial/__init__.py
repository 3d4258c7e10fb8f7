"""Survival curves, and the projection and valuation of policies. No law, no I/O."""
