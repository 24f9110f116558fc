-- What leaves the plants to air and to water, or the quoted release of a substance that has no rates. Under an effluent
-- standard the plants report all release to water, so none is estimated. prtr-fy2008-sewage, table 22-21.
with fates as (select * from {{ ref('sewage_inflow_fates') }}),

rates as (select scenario, fiscal_year, substance_code from {{ ref('sewage_transfer_rates') }}),

quoted as (select * from {{ source('inputs', 'sewage_quoted_releases') }}),

regulated as (
    select scenario, fiscal_year, substance_code from {{ source('inputs', 'sewage_effluent_standard_substances') }}
),

releases as (
    select scenario, fiscal_year, prefecture_code, substance_code, fate as medium, amount_kg as gross_kg, basis
    from fates
    where fate in ('air', 'water')
    union all
    select scenario, fiscal_year, prefecture_code, substance_code, medium, gross_kg, 'quoted' as basis
    from quoted
    left join rates using (scenario, fiscal_year, substance_code)
    where rates.substance_code is null
)

select
    scenario, fiscal_year, prefecture_code, substance_code, medium,
    case when medium = 'water' and regulated.substance_code is not null then 0 else gross_kg end as gross_kg,
    basis
from releases
left join regulated using (scenario, fiscal_year, substance_code)
