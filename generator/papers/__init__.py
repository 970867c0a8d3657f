"""Exam papers: from a blueprint to printed copies, and from an answer sheet to marks."""
