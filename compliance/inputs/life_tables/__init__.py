"""Reads the decrement tables that policies name."""
