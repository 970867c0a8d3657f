"""The kinds of problem. Each turns its own sort of template into a `Problem`."""
