-- An industry's share of sterilants, surface treatment or reagents = its share of what the surveyed sites handle for
-- that use. prtr-fy2006, tables 1-106, 1-107, 1-111, 1-112, 1-116 and 1-117.
with weights as (select *, handled_kg as weight from {{ source('inputs', 'prtr_surveyed_handling') }})

{{ industry_shares('weights', ['source_code']) }}
