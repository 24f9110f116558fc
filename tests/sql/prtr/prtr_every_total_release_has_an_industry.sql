{{ config(meta={'likely_input': 'prtr_single_industry_sources lacks that source, or its map of industries a row.'}) }}

select scenario, fiscal_year, source_code, substance_code, all_businesses_kg
from {{ ref('prtr_total_releases') }}
where industry_code is null and {{ is_estimated_by_source() }}
