"""Problems whose structure varies with the seed. Each composer writes an ordinary numerical template."""
