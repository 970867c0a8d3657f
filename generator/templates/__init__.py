"""Reading template files and finding them in banks."""
