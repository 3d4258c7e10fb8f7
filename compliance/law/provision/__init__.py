"""From the payments and a ceiling on the rate to the provision."""
