"""The PDF dossier, and what it carries."""
