"""One offline page about a scenario, in Japanese and English."""
