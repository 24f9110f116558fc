{{ config(meta={'likely_input':
    'a dataset of that source is empty in that year or lacks that substance; for adhesives and ink, that may be '
    ~ 'prtr_estimated_solvents. Load it, with 0 for none, or take the pair off prtr_source_substances.'
}) }}

with listed as (select * from {{ source('inputs', 'prtr_source_substances') }}),

releases as (select * from {{ ref('prtr_releases_with_shares') }}),

-- A release of zero is an answer, though it gives no industry a row.
ceased as (select * from {{ ref('prtr_united_releases') }} where all_businesses_kg = 0)

select scenario, fiscal_year, source_code, substance_code from listed
except
select scenario, fiscal_year, source_code, substance_code from releases
except
select scenario, fiscal_year, source_code, substance_code from ceased
