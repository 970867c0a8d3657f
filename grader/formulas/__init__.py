"""Typed formulas: their symbols, grammar and tree. `grader.expression` marks them."""
