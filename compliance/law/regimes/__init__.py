"""One home for each way in which ROSSP art. 33 lets a group set its rate."""
