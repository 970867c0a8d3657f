"""A bundled template as it would be with no US edition."""

import re


def without_us_edition(text):
    return re.sub(r"(?m)^us_edition:.*\n(?:  .*\n)*", "", text)
