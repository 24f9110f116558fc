"""The input files of the split, for the peers that read them with pandas."""

import sys
from pathlib import Path

import pandas as pd

KEYS = ["fiscal_year", "prefecture_code", "industry_code", "substance_code", "medium"]
DATASETS = (
    "prtr_quoted_releases",
    "prtr_reported_releases_by_medium",
    "establishments",
    "sewerage_population_coverage",
)


def read_statistics() -> list[pd.DataFrame]:
    """Releases, reported releases, establishments and coverage."""
    codes = dict.fromkeys(KEYS[1:], str)
    wanted = {*KEYS, "release_kg", "establishments", "coverage_percent"}
    return [
        pd.read_csv(Path(sys.argv[1], f"{name}.csv"), dtype=codes, usecols=wanted.__contains__) for name in DATASETS
    ]
