-- The share that biodegrades: the risk assessment's value, else the guideline's highest, kept between 0 and 100 %.
-- prtr-fy2008-sewage, table 22-19.
with tests as (select * from {{ source('inputs', 'sewage_biodegradation_tests') }})

select
    scenario, fiscal_year, substance_code,
    least(greatest(coalesce(risk_assessment_percent, guideline_high_percent, 0), 0), 100) / 100 as degraded_fraction
from tests
