"""From what people type in a column to typed values."""
