"""Derivations: templates whose answers are expressions, and whose working is proved."""
