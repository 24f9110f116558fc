{{ config(meta={
    'likely_input': 'prtr_quoted_releases has that row too. Remove it, or list the substance in prtr_source_substances.',
}) }}

select scenario, fiscal_year, industry_code, substance_code
from {{ ref('prtr_below_threshold') }}
where release_kg > 0
group by scenario, fiscal_year, industry_code, substance_code
having count(distinct basis) > 1
