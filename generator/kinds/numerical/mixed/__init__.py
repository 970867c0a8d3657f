"""The parts of a numerical problem that are not numbers, and follow-through between them and the numbers."""
