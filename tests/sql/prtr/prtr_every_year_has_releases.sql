-- Totals count only in a year that lists what it estimates. A year of which only sums are printed has no rows.
{{ config(meta={'likely_input': 'prtr_source_substances and prtr_quoted_releases are both empty in that year.'}) }}

select scenario, fiscal_year from {{ source('inputs', 'years') }} where inventory = 'prtr'
except
select scenario, fiscal_year from {{ ref('prtr_below_threshold') }}
except
select scenario, fiscal_year from {{ source('inputs', 'prtr_quoted_release_margins') }}
