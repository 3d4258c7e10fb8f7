"""What each release corrected, and how an earlier one's result is reproduced."""
