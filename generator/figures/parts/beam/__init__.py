"""The `beam` part: its supports and loads, its cut pieces, and its diagrams."""
