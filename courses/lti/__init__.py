"""LTI 1.3 Advantage: launches from a learning platform, its roster, and marks sent back to its gradebook."""
