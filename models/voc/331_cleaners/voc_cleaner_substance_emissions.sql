-- A cleaner type's emission by substance: quoted tonnes come first, and its other substances share the rest equally.
-- voc-fy2017, tables 331-11 and 331-13.
with cleaners as (select * from {{ ref('voc_cleaner_type_emissions') }}),

substances as (select * from {{ source('inputs', 'voc_cleaner_substances') }}),

quoted as (select * from {{ source('inputs', 'voc_cleaner_quoted_emissions') }}),

parts as (
    select
        scenario, fiscal_year, cleaner_type, substance_code, surveyed_type,
        emission_t as quoted_t,
        quoted.data_year as quoted_data_year,
        coalesce(sum(emission_t) over cleaner, 0) as all_quoted_t,
        count(*) filter (where emission_t is null) over cleaner as unquoted_count
    from substances
    full join quoted using (scenario, fiscal_year, cleaner_type, substance_code)
    window cleaner as (partition by scenario, fiscal_year, cleaner_type)
)

select
    scenario, fiscal_year, cleaner_family, cleaner_type, surveyed_type, substance_code,
    case
        -- Quoted tonnes do not follow a change of use, so they shrink where they would exceed the whole.
        when all_quoted_t > emission_t then emission_t * coalesce(quoted_t, 0) / nullif(all_quoted_t, 0)
        else coalesce(quoted_t, (emission_t - all_quoted_t) / nullif(unquoted_count, 0))
    end as emission_t,
    case when quoted_t is null then 'activity_x_factor' else 'quoted' end as method,
    coalesce(quoted_data_year, data_year) as data_year
from cleaners
inner join parts using (scenario, fiscal_year, cleaner_type)
