"""Files and cells in; a portfolio, or located problems, out."""
