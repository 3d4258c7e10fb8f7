"""The largest input that is read. These are the product's limits, not the law's."""

FILE_BYTES = 200_000_000
UNPACKED_BYTES = 2_000_000_000
# Unpacked parts that are held whole: a workbook's texts, and its styles or list of sheets.
SHARED_TEXT_BYTES = 400_000_000
PART_BYTES = 30_000_000
# A workbook in UTF-16, or with a macro sheet, is packed again in memory.
REPACKED_BYTES = 200_000_000
ROWS = 5_000_000
# A sheet is held as a full rectangle, so one stray far-away cell could exhaust the memory.
SHEET_CELLS = 50_000_000
# A rectangle above the first figure must have a value in one cell of every so many.
SPARSE_CELLS = 10_000_000
CELLS_PER_VALUE = 50
YEARS = 150
RATE = 0.25
# Beyond this a double no longer holds cents.
AMOUNT = 1e13
FILES = 20
