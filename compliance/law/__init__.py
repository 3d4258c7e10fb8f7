"""The law: what is measured of a group, and the regimes under which it may be valued."""
