"""Re-runs a dossier, and compares results."""
