-- The release that stems from a source of inflow = a substance's release x the source's share of its inflow, in each
-- prefecture. A substance without rates has a quoted release, which follows no inflow.
{{ config(tags=['inventory']) }}

with inflow as (select * from {{ ref('sewage_inflow') }}),

rates as (select scenario, fiscal_year, substance_code from {{ ref('sewage_transfer_rates') }}),

releases as (
    select
        scenario, fiscal_year, prefecture_code, substance_code,
        sum(release_kg) as release_kg,
        bool_and(rates.substance_code is null) as is_quoted
    from {{ ref('sewage_releases') }}
    left join rates using (scenario, fiscal_year, substance_code)
    group by scenario, fiscal_year, prefecture_code, substance_code
),

shares as (
    select
        *,
        {{ share_of('inflow_kg', ['prefecture_code', 'substance_code']) }} as share_fraction,
        case
            when basis = 'quoted' then 'quoted'
            when inflow_source in ('reported', 'nonpoint') then 'reported'
            when inflow_source = 'below_threshold' then 'follows_other_sources'
            else 'activity_x_factor'
        end as method
    from inflow
),

parts as (
    select
        scenario, fiscal_year, inflow_source as source_code, method, inflow_kg,
        case when not is_quoted then {{ times('release_kg', 'share_fraction') }} else 0 end as release_kg
    from shares
    left join releases using (scenario, fiscal_year, prefecture_code, substance_code)
    union all
    select scenario, fiscal_year, 'unallocated' as source_code, 'quoted' as method, 0 as inflow_kg, release_kg
    from releases
    where is_quoted
)

select
    scenario, fiscal_year, source_code, method,
    {{ strict_sum('release_kg') }} / 1000 as emission_t,
    {{ strict_sum('inflow_kg') }} / 1000 as inflow_t
from parts
group by scenario, fiscal_year, source_code, method
