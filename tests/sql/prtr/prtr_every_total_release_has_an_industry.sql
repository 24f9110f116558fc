{{ config(meta={'likely_input':
    'prtr_single_industry_sources lacks that source, prtr_ink_field_industries a field, or prtr_surveyed_handling the '
    ~ 'source of a row in prtr_quoted_national_releases.'
}) }}

select scenario, fiscal_year, source_code, substance_code, all_businesses_kg
from {{ ref('prtr_total_releases') }}
where industry_code is null and {{ is_estimated_by_source() }}
