"""The lots: their flows and yields, which are admitted, and what they are worth."""
