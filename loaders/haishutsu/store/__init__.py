"""Scenarios. `log` holds them, `inputs` replays them, `editing` changes them, and `handover` moves them as files."""
