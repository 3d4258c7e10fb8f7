"""Named measures of a group. Every legal figure comes from the rulebook."""
