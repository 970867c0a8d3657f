"""Exams on paper within a course: print runs, and the marks that come back."""
