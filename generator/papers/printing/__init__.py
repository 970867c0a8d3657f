"""Turns a manifest into papers, schemes and the sheets that go with them."""
