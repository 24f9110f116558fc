-- The share of a substance that is counted under another code = the tonnes that are relabelled / all of that substance
-- in the source. The rest keeps its own code. voc-fy2017, table 101-17; finding voc-101-labels.
with emissions as (select * from {{ ref('voc_source_emissions') }}),

relabelled as (select * from {{ ref('voc_chemicals_relabelled_emissions') }}),

delivered as (
    select scenario, fiscal_year, source_code, substance_code, sum(emission_t) as delivered_t
    from emissions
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
