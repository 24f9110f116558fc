-- How a rubber product has grown since the survey: its industries' shipments now over those of the survey's year.
-- prtr-fy2006, table 1-87.
with industries as (select * from {{ source('inputs', 'prtr_rubber_product_industries') }}),

shipments as (select * from {{ source('inputs', 'prtr_rubber_shipment_values') }})

select
    scenario, fiscal_year, rubber_product,
    {{ strict_sum('shipments_million_yen') }} / nullif(sum(survey_year_million_yen), 0) as growth_ratio,
    min(shipments.data_year) as oldest_data_year,
    max(shipments.data_year) as newest_data_year
from industries
left join shipments using (scenario, fiscal_year, industry_code)
group by scenario, fiscal_year, rubber_product
