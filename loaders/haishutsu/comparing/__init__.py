"""What differs between two scenarios or years, and what that did to the results. Start at `comparison.compare`."""
