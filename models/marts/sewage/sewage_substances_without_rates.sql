-- The substances that flow in but get no estimate, as they have neither rates nor a quoted release.
-- prtr-fy2008-sewage, table 22-04.
with fates as (select * from {{ ref('sewage_inflow_fates') }}),

quoted as (select * from {{ source('inputs', 'sewage_quoted_releases') }}),

quoted_substances as (select distinct scenario, fiscal_year, substance_code from quoted)

select scenario, fiscal_year, substance_code, sum(amount_kg) as inflow_kg
from fates
left join quoted_substances using (scenario, fiscal_year, substance_code)
where fate = 'unknown' and quoted_substances.substance_code is null
group by scenario, fiscal_year, substance_code
