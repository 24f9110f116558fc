-- Each source's own model picks its rows out of the shared steps, so those of a source without one would be lost.
{{ config(meta={'likely_input':
    'prtr_quoted_industry_releases or prtr_quoted_national_releases has a source that no model takes from them. '
    ~ 'Load its reported releases into prtr_source_reported_releases instead.'
}) }}

select scenario, fiscal_year, source_code from {{ ref('prtr_industry_releases') }}
where {{ is_estimated_by_source() }}
except
select scenario, fiscal_year, source_code from {{ ref('prtr_total_releases') }}
