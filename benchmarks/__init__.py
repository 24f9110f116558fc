"""Speed, as ratios measured within one run. `make benchmark` runs all; docs/speed.md has the method."""
