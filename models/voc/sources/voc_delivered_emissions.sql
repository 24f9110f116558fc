-- What each source's formula gives, in the years in which it has its inputs. A new source is one more line.
-- Paint remover and cleaning thinner follow from these, and join them in voc_source_emissions.
{{ stack(['scenario', 'fiscal_year', 'source_code', 'industry_code', 'substance_code', 'emission_t', 'basis'], [
    ref('voc_coke_emissions'),
    ref('voc_fuel_evaporation_emissions'),
    ref('voc_cleaner_emissions'),
    ref('voc_dry_cleaning_emissions'),
    ref('voc_reagent_emissions'),
]) }}
