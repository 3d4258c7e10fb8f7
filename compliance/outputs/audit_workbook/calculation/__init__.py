"""The sheets of inputs, assets and liabilities, and the general rate, which regimes build on."""
