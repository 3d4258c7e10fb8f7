"""Everything that is written from a run."""
