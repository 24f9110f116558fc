-- A, the release of all businesses, whether they report or not: what each source's formula gives, in the years in
-- which it has its inputs. A new source is one more line. prtr-fy2006, tables 1-118 and 1-119.
{{ stack(['scenario', 'fiscal_year', 'source_code', 'industry_code', 'substance_code', 'all_businesses_kg'], [
    ref('prtr_feedstock_releases'),
    ref('prtr_paint_releases'),
    ref('prtr_adhesive_releases'),
    ref('prtr_ink_releases'),
    ref('prtr_cleaner_releases'),
    ref('prtr_remover_releases'),
    ref('prtr_fuel_releases'),
    ref('prtr_rubber_releases'),
    ref('prtr_sterilant_releases'),
    ref('prtr_surface_treatment_releases'),
    ref('prtr_reagent_releases'),
]) }}
