"""Each file format, reduced to grids of cell values."""
