"""The dossier: HTML and PDF made from a result."""
