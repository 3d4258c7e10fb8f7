"""A validated portfolio, with the cell that each value came from."""
