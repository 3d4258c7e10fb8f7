"""Risk analysis: information beside the verdict, which it never changes."""
