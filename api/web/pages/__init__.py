"""A module for each group of pages. Each has a `router`, which `api.web.mounting` lists."""
