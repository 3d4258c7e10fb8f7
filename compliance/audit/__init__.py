"""What lets an auditor re-run a dossier: attachments, verification, formulas, comparison."""
