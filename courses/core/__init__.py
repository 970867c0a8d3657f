"""What every task needs: the caller and their rights, errors, limits, times and the store of problems."""
