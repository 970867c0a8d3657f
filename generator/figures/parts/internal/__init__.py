"""What shows the inside of a loaded body: cuts, their resultants, and strain gauges."""
