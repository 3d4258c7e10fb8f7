"""A result as the dossier, the web pages and the terminal all show it."""
