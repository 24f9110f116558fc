-- Our figures for the tables of prtr-fy2004.
{% set document = 'prtr-fy2004' %}
{% set by_method = {'industry_code': 'industry_code', 'method': 'estimation_method'} %}
{% set pair_and_medium = ['industry_code', 'substance_code', 'medium'] %}

with releases as (select * from {{ ref('prtr_below_threshold') }}),

reported as (select * from {{ source('inputs', 'prtr_reported_releases_by_medium') }}),

shares as (select * from {{ ref('prtr_medium_shares') }}),

by_medium as (select * from {{ ref('prtr_releases_by_medium') }}),

-- The total row of table 4 weights each substance's shares by its reported release.
reported_by_share as (
    select scenario, fiscal_year, shares.medium, release_kg, share_fraction
    from reported
    inner join shares using (scenario, fiscal_year, substance_code)
),

counts as (select * from {{ source('inputs', 'establishments') }}),

-- Table 5 repeats a substance's shares under every industry.
shares_by_industry as (
    select *
    from shares
    inner join by_medium using (scenario, fiscal_year, substance_code, medium)
)

{{ cells(document, '1', 'releases', by_method, 'sum(release_kg)') }}
union all
{{ cells(document, '2', 'releases', by_method, 'count(*)') }}
union all
{{ cells(document, '4', 'reported', ['substance_code', 'medium'], 'sum(release_kg)', fixed={'measure': 'release'}) }}
union all
{{ cells(document, '4', 'shares', ['substance_code', 'medium'], '100 * sum(share_fraction)',
    fixed={'measure': 'share'}, totals=[]) }}
union all
{{ cells(document, '4', 'reported_by_share', ['medium'], '100 * sum(release_kg * share_fraction) / sum(release_kg)',
    fixed={'substance_code': 'total', 'measure': 'share'}, totals=[]) }}
union all
{{ cells(document, '5', 'by_medium', pair_and_medium, 'sum(release_kg)', fixed={'measure': 'release'}, totals=[]) }}
union all
{{ cells(document, '5', 'shares_by_industry', pair_and_medium, '100 * sum(share_fraction)',
    fixed={'measure': 'share'}, totals=[]) }}
union all
{{ cells(document, '7', 'counts', ['prefecture_code', 'industry_code'], 'sum(establishments)') }}
