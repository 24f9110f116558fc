"""The split with primap2's downscaling by shares, in one call over all industries, substances and media."""

import sys

import pandas as pd
import primap2
import xarray as xr

from benchmarks.peers.statistics import KEYS, read_statistics

AREA, NATION = "area (JIS)", "JPN"


def array(frame: pd.DataFrame) -> xr.DataArray:
    """The one measure of a statistic, over its keys."""
    frame = frame.assign(fiscal_year=pd.to_datetime(frame.fiscal_year, format="%Y"))
    series = frame.set_index([key for key in KEYS if key in frame]).iloc[:, 0]
    return series.rename_axis(index={"fiscal_year": "time", "prefecture_code": AREA}).to_xarray()


releases, reported, counts, coverage = map(array, read_statistics())
media = pd.Index(["water", "air_etc"], name="medium")

water = (reported.sel(medium="water", drop=True) / reported.sum("medium")).reindex_like(releases).fillna(0)
national = releases * xr.concat([water, 1 - water], media)
weights = xr.concat([counts * (1 - coverage / 100), counts], media).fillna(0)

national = national.expand_dims({AREA: [NATION]}).assign_attrs(entity="release") * primap2.ureg("kg / year")
result = national.pr.downscale_timeseries_by_shares(
    dim=AREA,
    basket=NATION,
    basket_contents=list(weights[AREA].values),
    basket_contents_shares=weights.reindex(industry_code=national.industry_code),
)
print(result.pr.loc[{AREA: "13"}].sum().item())
if sys.argv[2:]:
    rows = result.drop_sel({AREA: NATION}).pint.dequantify().to_series().dropna().rename("release_kg").reset_index()
    rows = rows.assign(fiscal_year=rows.time.dt.year, prefecture_code=rows[AREA])
    rows[[*KEYS, "release_kg"]].to_csv(sys.argv[2], index=False)
