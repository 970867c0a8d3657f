"""Theory questions: written out on paper, and a choice among statements online."""
