-- What each source's formula gives, in the years in which it has its inputs. A new source is one more line.
-- Paint remover and cleaning thinner follow from these, and join them in voc_source_emissions.
{{ stack(['scenario', 'fiscal_year', 'source_code', 'industry_code', 'substance_code', 'emission_t', 'basis'], [
    ref('voc_coke_emissions'),
    ref('voc_fuel_evaporation_emissions'),
    ref('voc_cleaner_emissions'),
    ref('voc_dry_cleaning_emissions'),
    ref('voc_reagent_emissions'),
    ref('voc_chemicals_emissions'),
    ref('voc_natural_gas_emissions'),
    ref('voc_crude_oil_emissions'),
    ref('voc_psa_emissions'),
    ref('voc_laminating_emissions'),
    ref('voc_rubber_emissions'),
    ref('voc_converting_emissions'),
    ref('voc_coating_emissions'),
    ref('voc_leather_emissions'),
    ref('voc_blowing_agent_emissions'),
]) }}
