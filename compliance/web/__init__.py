"""The web application: a thin caller of the engine and the register."""
