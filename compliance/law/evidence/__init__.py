"""Doubts: where the workbook contradicts the data that a verdict rests on."""
