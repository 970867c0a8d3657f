"""Tables in a numerical template: bundled, written in place or brought as a file; printed, drawn from, looked up."""
