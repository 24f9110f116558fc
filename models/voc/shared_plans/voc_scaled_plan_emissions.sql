-- The country's emission = what an association reports / its capture rate, the part of the country that it covers.
-- voc-fy2017, tables 101-3 to 101-12, 104-2, 314-11, 322-2, 323-2, 325-1 and 421-1.
with reports as (
    {{ stack([
        'scenario', 'fiscal_year', 'source_code', 'association_code', 'substance_code', 'reported_t', 'capture_percent'
    ], [
        ref('voc_chemicals_reports'),
        ref('voc_natural_gas_reports'),
        ref('voc_crude_oil_reports'),
        ref('voc_psa_reports'),
        ref('voc_rubber_reports'),
        ref('voc_converting_reports'),
        ref('voc_leather_reports'),
        ref('voc_blowing_agent_reports'),
    ]) }}
)

select
    scenario, fiscal_year, source_code, association_code, substance_code, reported_t, capture_percent,
    case when reported_t = 0 then 0 else reported_t / nullif(capture_percent / 100, 0) end as emission_t
from reports
