"""Files and cells in; a validated portfolio, or located problems, out."""
