"""The one path from a workbook to a result: read, measure, judge."""
