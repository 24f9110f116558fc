{{ config(meta={
    'likely_input': 'that source lacks a dataset in that year. Load it, or take the source off prtr_source_substances.',
}) }}

select scenario, fiscal_year, source_code from {{ source('inputs', 'prtr_source_substances') }}
except
select scenario, fiscal_year, source_code from {{ ref('prtr_releases_with_shares') }}
