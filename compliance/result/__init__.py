"""The typed result, from which every output is made."""
