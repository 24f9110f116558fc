-- An ink type's rate is the one stated for the whole type, else the mean of its sub-types weighted by shipments.
-- voc-fy2017, tables 312-7, 312-8 and 312-15.
with rates as (select * from {{ source('inputs', 'voc_ink_rates') }}),

means as (
    select
        scenario, fiscal_year, ink_type, parameter,
        coalesce(
            max(rate_percent) filter (where ink_subtype is null),
            {{ strict_sum('rate_percent * weight_ratio') }} / nullif(sum(weight_ratio), 0)
        ) / 100 as rate_fraction
    from rates
    group by scenario, fiscal_year, ink_type, parameter
)

select
    scenario, fiscal_year, ink_type,
    max(rate_fraction) filter (where parameter = 'voc_content') as content_fraction,
    max(rate_fraction) filter (where parameter = 'dilution_rate') as dilution_fraction,
    max(rate_fraction) filter (where parameter = 'emission_factor') as fixed_factor_fraction
from means
group by scenario, fiscal_year, ink_type
