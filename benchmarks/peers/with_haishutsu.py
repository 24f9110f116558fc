"""Loads the establishments into a scenario, and answers for one prefecture without a build: ESTABLISHMENTS_FILE."""

import sys

import haishutsu

with haishutsu.connect() as inventory:
    inventory.load("establishments", sys.argv[1], scenario="mine", no_trial=True)
    print(sum(effect.after_t for effect in inventory.diff("corrected", "mine", prefecture="13").effects))
