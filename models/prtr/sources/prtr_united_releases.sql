-- What each source's formula gives, in the years in which it has its inputs. Else the printed release of the nation x
-- the industry's share, else the printed release of the industry. prtr-fy2006, tables 1-118 and 1-119.
with delivered as (
    -- A new source is one more line.
    {{ stack([
        'scenario', 'fiscal_year', 'source_code', 'industry_code', 'substance_code', 'all_businesses_kg', 'method',
        'oldest_data_year', 'newest_data_year'
    ], [
        ref('prtr_paint_releases'),
        ref('prtr_adhesive_releases'),
        ref('prtr_tape_releases'),
        ref('prtr_ink_releases'),
        ref('prtr_cleaner_releases'),
        ref('prtr_fuel_releases'),
        ref('prtr_rubber_releases'),
        ref('prtr_feedstock_releases'),
        ref('prtr_remover_releases'),
        ref('prtr_sterilant_releases'),
        ref('prtr_surface_treatment_releases'),
        ref('prtr_reagent_releases'),
    ]) }}
),

shares as (select * from {{ ref('prtr_handling_shares') }}),

merged as (select * from {{ source('inputs', 'prtr_merged_industries') }}),

quoted_nation as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code,
        {{ times('release_kg', 'share_fraction') }} as all_businesses_kg,
        'quoted' as method, data_year as oldest_data_year, data_year as newest_data_year
    from {{ source('inputs', 'prtr_quoted_national_releases') }}
    left join shares using (scenario, fiscal_year, source_code)
),

quoted_industries as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code,
        release_t * 1000 as all_businesses_kg,
        'quoted' as method, data_year as oldest_data_year, data_year as newest_data_year
    from {{ source('inputs', 'prtr_quoted_industry_releases') }}
),

split as (
    {{ first_else('delivered', 'quoted_nation', ['source_code']) }}
),

filed as (
    select
        scenario, fiscal_year, source_code,
        coalesce(filed_industry_code, industry_code) as industry_code,
        substance_code, all_businesses_kg, method, oldest_data_year, newest_data_year
    from split
    left join merged using (scenario, fiscal_year, industry_code)
)

{{ first_else('filed', 'quoted_industries', ['source_code', 'substance_code']) }}
