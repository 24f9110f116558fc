-- The part of a substance's emission that is filed under another code once mixtures are decomposed: the scaled
-- report of each association and substance that has a label. voc-fy2017, table 101-17 against table 101-12.
with scaled as (select * from {{ ref('voc_chemicals_reports') }}),

labels as (select * from {{ source('inputs', 'voc_chemicals_substance_labels') }})

select
    scenario, fiscal_year, '101' as source_code, substance_code, labels.published_as_code,
    {{ strict_sum('scaled.emission_t') }} as emission_t
from scaled
inner join labels using (scenario, fiscal_year, association_code, substance_code)
group by scenario, fiscal_year, substance_code, labels.published_as_code
