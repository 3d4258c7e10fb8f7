"""Several files as one portfolio: which table is which sheet, and how they are put together."""
