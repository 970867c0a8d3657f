"""An assignment's rules, as pure functions: dates, tries, release and what a submission scores."""
