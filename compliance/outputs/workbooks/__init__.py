"""The workbooks that the reader can read back: template, extracts and copies."""
