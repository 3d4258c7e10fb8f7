"""Recognises a workbook's sheets and columns, and reads them into records."""
