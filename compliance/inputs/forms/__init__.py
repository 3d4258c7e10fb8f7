"""Other systems' ways of saying what our sheets say, turned into ours."""
