"""Japan's official estimates of unreported chemical releases, recomputed in SQL."""

__version__ = "0.1.0"
