"""Judges what the reader leaves unread: a doubt if it could change the result, else a warning."""
