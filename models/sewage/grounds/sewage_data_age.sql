-- The release that stems from each source of inflow, with the oldest and the newest data year of its activity.
{{ config(tags=['inventory']) }}

with tonnage as (select * from {{ ref('sewage_tonnage_by_method') }}),

below_threshold as (select * from {{ ref('sewage_below_threshold_inflow') }}),

quoted_inflow as (
    select quoted.*
    from {{ source('inputs', 'sewage_quoted_below_threshold_inflow') }} as quoted
    inner join below_threshold using (scenario, fiscal_year, prefecture_code, substance_code)
    where below_threshold.basis = 'quoted'
),

quoted_releases as (
    select quoted.*
    from {{ source('inputs', 'sewage_quoted_releases') }} as quoted
    left join {{ ref('sewage_transfer_rates') }} as rates using (scenario, fiscal_year, substance_code)
    where rates.substance_code is null
),

-- `emission_t` only tells the rows that give tonnes from those that give none, so its unit does not matter.
activity as (
    {% for source_code, relation, amount in [
        ('reported', source('inputs', 'sewage_reported_transfers'), 'transfer_kg'),
        ('nonpoint', source('inputs', 'sewage_nonpoint_transfers'), 'transfer_kg'),
        ('household_other', source('inputs', 'sewered_population'), 'population_persons'),
        ('road_runoff', source('inputs', 'sewage_storm_water'), 'volume_m3'),
        ('below_threshold', 'quoted_inflow', 'inflow_kg'),
        ('unallocated', 'quoted_releases', 'gross_kg'),
    ] %}
        select
            scenario, fiscal_year, '{{ source_code }}' as source_code, {{ amount }} as emission_t,
            data_year as oldest_data_year, data_year as newest_data_year
        from {{ relation }}
        union all
    {% endfor %}
    select
        scenario, fiscal_year + 1 as fiscal_year, 'below_threshold' as source_code, emission_t,
        oldest_data_year, newest_data_year
    from {{ ref('prtr_data_age') }}
),

data_years as (
    select scenario, fiscal_year, source_code, {{ combined_data_years() }}
    from activity
    group by scenario, fiscal_year, source_code
)

select
    scenario, fiscal_year, source_code, {{ strict_sum('emission_t') }} as emission_t, oldest_data_year, newest_data_year
from tonnage
left join data_years using (scenario, fiscal_year, source_code)
group by scenario, fiscal_year, source_code, oldest_data_year, newest_data_year
