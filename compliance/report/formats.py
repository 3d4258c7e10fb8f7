"""The files that a check can write. Light to import: the command line's help needs it."""

FILE_NAMES = {
    "json": "resultado.json",
    "pdf": "dossier.pdf",
    "html": "dossier.html",
    "xlsx": "auditoria.xlsx",
}


class PangoMissing(Exception):
    """WeasyPrint's system libraries are not installed."""
