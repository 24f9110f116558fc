"""Takes a published figure down to its inputs, by following its rows back through each model's SQL."""
