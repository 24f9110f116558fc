-- A substance's national use as a reagent: its own statistic, else that of the reference substance x its ratio to it.
-- The ratio is that of the amounts handled in Tokyo or, in a year without them, a given one.
-- voc-fy2017, tables 341-2 and 341-3.
with stated as (select * from {{ source('inputs', 'voc_reagent_statistics') }}),

handling as (select * from {{ source('inputs', 'voc_reagent_handling') }}),

given_ratios as (
    select scenario, fiscal_year, substance_code, ratio_percent from {{ source('inputs', 'voc_reagent_ratios') }}
),

reference as (
    select scenario, fiscal_year, reference_substance_code as substance_code
    from {{ source('inputs', 'voc_reagent_reference') }}
),

reference_amounts as (
    select
        scenario, fiscal_year, use_t as reference_use_t, handled_kg as reference_handled_kg,
        stated.data_year as reference_data_year
    from reference
    left join stated using (scenario, fiscal_year, substance_code)
    left join handling using (scenario, fiscal_year, substance_code)
),

handled_ratios as (
    select scenario, fiscal_year, substance_code, 100 * handled_kg / nullif(reference_handled_kg, 0) as ratio_percent
    from handling
    left join reference_amounts using (scenario, fiscal_year)
),

ratios as (
    {{ first_else('handled_ratios', 'given_ratios') }}
),

years as ({{ years_with('stated') }})

select
    scenario, fiscal_year, substance_code, ratio_percent,
    coalesce(use_t, {{ times('reference_use_t', 'ratio_percent / 100') }}) as use_t,
    coalesce(data_year, reference_data_year) as data_year
from stated
full join ratios using (scenario, fiscal_year, substance_code)
inner join years using (scenario, fiscal_year)
left join reference_amounts using (scenario, fiscal_year)
