"""The split in plain pandas."""

import sys

import pandas as pd

from benchmarks.peers.statistics import KEYS, read_statistics

releases, reported, counts, coverage = read_statistics()

by_substance = ["fiscal_year", "substance_code"]
totals = reported.groupby(by_substance).release_kg.sum()
water = reported[reported.medium == "water"].groupby(by_substance).release_kg.sum() / totals
releases = releases.join(water.rename("water_fraction"), on=by_substance).fillna({"water_fraction": 0})
by_medium = pd.concat(
    [
        releases.assign(medium="water", release_kg=releases.release_kg * releases.water_fraction),
        releases.assign(medium="air_etc", release_kg=releases.release_kg * (1 - releases.water_fraction)),
    ]
)

counts = counts.merge(coverage, on=["fiscal_year", "prefecture_code"])
weights = pd.concat(
    [
        counts.assign(medium="water", weight=counts.establishments * (1 - counts.coverage_percent / 100)),
        counts.assign(medium="air_etc", weight=counts.establishments),
    ]
)
by_industry = ["fiscal_year", "industry_code", "medium"]
weights["share"] = weights.weight / weights.groupby(by_industry).weight.transform("sum")

result = by_medium.merge(weights, on=by_industry)
result["release_kg"] *= result.share
print(result[result.prefecture_code == "13"].release_kg.sum())
if sys.argv[2:]:
    result[[*KEYS, "release_kg"]].to_csv(sys.argv[2], index=False)
