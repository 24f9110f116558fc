"""Scenarios. From the bottom up: `log` holds them, `inputs` replays them, and `editing` changes them."""
