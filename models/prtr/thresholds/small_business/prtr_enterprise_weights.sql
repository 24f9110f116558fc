-- What the enterprises of a size class weigh in their industry's release: employees x release index / 100, and in
-- manufacturing also x shipments per employee. prtr-fy2005, table 79; prtr-fy2006, table 1-122.
with counts as (select * from {{ source('inputs', 'prtr_enterprise_counts') }}),

factors as (select * from {{ source('inputs', 'prtr_size_class_factors') }}),

shipments as (select * from {{ source('inputs', 'prtr_shipments_per_employee') }}),

industry_groups as (select * from {{ source('inputs', 'prtr_group_of_industries') }}),

weightings as (select * from {{ source('inputs', 'prtr_group_weightings') }}),

classes as (
    select
        scenario, fiscal_year, industry_code, enterprise_size, enterprises, activity_measure,
        enterprises * typical_size_persons as employees_persons,
        enterprises * small_business_fraction
        * coalesce(small_business_size_persons, typical_size_persons) as small_business_persons,
        case
            -- A class without enterprises has no shipments on record, and needs none.
            when enterprises = 0 then 0
            when activity_measure = 'employees' then 1
            when activity_measure = 'shipments' then shipments_million_yen_per_person
        end as activity_per_person,
        coalesce(flat_release_index, release_index) as release_index
    from counts
    left join factors using (scenario, fiscal_year, enterprise_size)
    left join shipments using (scenario, fiscal_year, industry_code, enterprise_size)
    left join industry_groups using (scenario, fiscal_year, industry_code)
    left join weightings using (scenario, fiscal_year, industry_group)
)

select
    scenario, fiscal_year, industry_code, enterprise_size, enterprises, employees_persons,
    case when activity_measure = 'shipments' then employees_persons * activity_per_person end as shipments_million_yen,
    employees_persons * activity_per_person * release_index / 100 as weight,
    small_business_persons * activity_per_person * release_index / 100 as small_business_weight
from classes
