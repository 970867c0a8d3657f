"""Long work that runs in a process of its own, away from students' requests."""
