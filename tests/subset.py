"""Compares a result with an expected subset of it."""

AMOUNTS = {
    "asset_value",
    "benefits",
    "expenses",
    "fallback_provision",
    "final_balance",
    "liability_value",
    "lowest_balance",
    "net_asset_value",
    "net_value",
    "premiums",
    "provision",
}


def differences(expected, actual, path=()):
    """Amounts agree to 0.01 + 1e-9 of their value, other numbers to 1e-8, the rest exactly."""
    if isinstance(expected, dict) and isinstance(actual, dict):
        pairs = [(key, value, actual.get(key, "absent")) for key, value in expected.items()]
    elif isinstance(expected, list) and isinstance(actual, list) and len(expected) == len(actual):
        pairs = [(at, *pair) for at, pair in enumerate(zip(expected, actual, strict=True))]
    else:
        return [] if _same(expected, actual, path[-1]) else [(path, expected, actual)]
    return [found for key, one, other in pairs for found in differences(one, other, (*path, key))]


def _same(expected, actual, key):
    if type(expected) in (int, float) and type(actual) in (int, float):
        return abs(expected - actual) <= (0.01 + 1e-9 * abs(expected) if key in AMOUNTS else 1e-8)
    return type(expected) is type(actual) and expected == actual
