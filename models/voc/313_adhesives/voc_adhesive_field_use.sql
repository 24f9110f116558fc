-- A substance's use is split over demand fields as the solvent of its groups is shipped. One without a group follows
-- the fields' use of all the others. The field is null in a year without shipments or an input-output table.
-- voc-fy2017, tables 313-9 to 313-11, and the text on table 313-14.
with uses as (select * from {{ source('inputs', 'voc_adhesive_solvent_use') }}),

memberships as (select * from {{ source('inputs', 'voc_adhesive_substance_groups') }}),

solvent as (select * from {{ ref('voc_adhesive_solvent_shipments') }}),

shipments as (select * from {{ source('inputs', 'voc_adhesive_shipments') }}),

sectors as (select * from {{ source('inputs', 'voc_adhesive_sector_output') }}),

field_years as (select *, true as has_fields from ({{ years_with('shipments', 'sectors') }}) as years),

group_weights as (
    select scenario, fiscal_year, substance_code, demand_field, sum(solvent_t) as weight_t
    from memberships
    inner join field_years using (scenario, fiscal_year)
    inner join solvent using (scenario, fiscal_year, solvent_group)
    group by scenario, fiscal_year, substance_code, demand_field
),

grouped as (
    select
        scenario, fiscal_year, substance_code, demand_field, data_year,
        use_t * {{ share_of('weight_t', ['substance_code']) }} as use_t
    from uses
    inner join group_weights using (scenario, fiscal_year, substance_code)
),

field_shares as (
    select scenario, fiscal_year, demand_field, {{ share_of('sum(use_t)') }} as share_fraction
    from grouped
    group by scenario, fiscal_year, demand_field
)

-- A substance whose groups are not shipped has no row here, and so fails the test that the parts sum to its use.
select scenario, fiscal_year, substance_code, demand_field, true as has_group, coalesce(use_t, 0) as use_t, data_year
from grouped
union all
select
    scenario, fiscal_year, substance_code, demand_field, false as has_group,
    use_t * coalesce(share_fraction, 0) as use_t,
    uses.data_year
from uses
inner join field_shares using (scenario, fiscal_year)
left join memberships using (scenario, fiscal_year, substance_code)
where solvent_group is null
union all
select scenario, fiscal_year, substance_code, null as demand_field, null as has_group, use_t, data_year
from uses
left join field_years using (scenario, fiscal_year)
where has_fields is null
