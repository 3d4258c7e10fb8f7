"""The quarterly register: append-only entries, and the legal clock that runs over them."""
