{{ config(meta={
    'likely_input': 'prtr_source_reported_releases has a source and substance whose total release is known.',
}) }}

select scenario, fiscal_year, source_code, substance_code
from {{ ref('prtr_releases_with_shares') }}
group by scenario, fiscal_year, source_code, substance_code
having count(reported_kg) > 0 and count(all_businesses_kg) > 0
