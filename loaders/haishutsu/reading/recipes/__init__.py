"""Recipes: short YAML files that say where a dataset is in a file, so that nothing need be guessed."""
