-- The share of a substance that is counted under another code = the tonnes that are relabelled / all of that substance
-- in the source. The rest keeps its own code. voc-fy2017, table 101-17; finding voc-101-labels.
with emissions as (select * from {{ ref('voc_source_emissions') }}),

relabelled as (select * from {{ ref('voc_chemicals_relabelled_emissions') }}),

controls as (select * from {{ source('inputs', 'voc_controls') }}),

-- A control's substitute needs its shares too.
emitted as (
    select scenario, fiscal_year, source_code, substance_code, emission_t from emissions
    union all
    select scenario, fiscal_year, source_code, substitute_code as substance_code, 0 as emission_t
    from controls
    where substitute_code is not null
),

delivered as (
    select scenario, fiscal_year, source_code, substance_code, sum(emission_t) as delivered_t
    from emitted
    group by scenario, fiscal_year, source_code, substance_code
),

moved as (
    select
        scenario, fiscal_year, source_code, substance_code, published_as_code as label_code,
        emission_t / delivered_t as share_fraction
    from relabelled
    inner join delivered using (scenario, fiscal_year, source_code, substance_code)
    where published_as_code <> substance_code and delivered_t > 0
)

select scenario, fiscal_year, source_code, substance_code, label_code, share_fraction
from moved
union all
select
    scenario, fiscal_year, source_code, substance_code, substance_code as label_code,
    greatest(1 - coalesce(sum(share_fraction), 0), 0) as share_fraction
from delivered
left join moved using (scenario, fiscal_year, source_code, substance_code)
group by scenario, fiscal_year, source_code, substance_code
