-- Emission = a substance's use x its share in an ink type x the type's emission factor. A substance of one ink type
-- needs no fitting. In a year without sales, the quoted substances stand in, with no ink type.
-- voc-fy2017, tables 312-12, 312-17 and 312-22.
with uses as (select * from {{ source('inputs', 'voc_ink_solvent_use') }}),

sales as (select * from {{ source('inputs', 'voc_ink_sales') }}),

type_substances as (select * from {{ source('inputs', 'voc_ink_type_substances') }}),

shares as (
    select scenario, fiscal_year, row_code as substance_code, column_code as ink_type, share_fraction
    from {{ ref('voc_ink_fitted_shares') }}
    where fitting = 'substances_over_types'
),

factors as (select * from {{ ref('voc_ink_emission_factors') }}),

years_without_sales as (
    {{ years_with('uses') }}
    except
    {{ years_with('sales') }}
),

quoted as (
    select scenario, fiscal_year, substance_code, emission_t, data_year
    from {{ source('inputs', 'voc_quoted_emissions') }}
    inner join years_without_sales using (scenario, fiscal_year)
    where source_code = '312'
),

-- A substance that finds no ink type gets no tonnes here, and so fails the test that the parts sum to its use.
type_uses as (
    select
        scenario, fiscal_year, substance_code, ink_type, uses.data_year,
        use_t * case when count(ink_type) over substance = 1 then 1 else coalesce(share_fraction, 0) end as use_t
    from uses
    left join quoted using (scenario, fiscal_year, substance_code)
    left join type_substances using (scenario, fiscal_year, substance_code)
    left join shares using (scenario, fiscal_year, substance_code, ink_type)
    where quoted.emission_t is null
    window substance as (partition by scenario, fiscal_year, substance_code)
)

select
    scenario, fiscal_year, substance_code, ink_type, use_t,
    {{ times('use_t', 'factor_fraction') }} as emission_t,
    'activity_x_factor' as method,
    data_year
from type_uses
left join factors using (scenario, fiscal_year, ink_type)
union all
select
    scenario, fiscal_year, substance_code, null as ink_type, coalesce(use_t, 0) as use_t, emission_t,
    'quoted' as method,
    quoted.data_year
from quoted
left join uses using (scenario, fiscal_year, substance_code)
