"""Each group's figures, checks and verdict, set beside those that Inmuniza computed."""
