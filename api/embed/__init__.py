"""Loadcase on other sites: `/embed.js`, the routes that it calls, and which sites may call."""
