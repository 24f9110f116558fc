-- What each source's formula gives, in the years in which it has its inputs. A new source is one more line.
-- Paint remover and cleaning thinner follow from these, and join them in voc_united_emissions.
-- Any sources of HAISHUTSU_LOCAL come last, in users' scenarios alone.
{% set columns = [
    'scenario', 'fiscal_year', 'source_code', 'industry_code', 'substance_code', 'emission_t', 'method',
    'oldest_data_year', 'newest_data_year'
] %}

with nationwide as (
    {{ stack(columns, [
        ref('voc_chemicals_emissions'),
        ref('voc_fermentation_emissions'),
        ref('voc_coke_emissions'),
        ref('voc_natural_gas_emissions'),
        ref('voc_fuel_evaporation_emissions'),
        ref('voc_crude_oil_emissions'),
        ref('voc_paint_emissions'),
        ref('voc_ink_emissions'),
        ref('voc_adhesive_emissions'),
        ref('voc_psa_emissions'),
        ref('voc_laminating_emissions'),
        ref('voc_pesticide_emissions'),
        ref('voc_net_antifoulant_emissions'),
        ref('voc_rubber_emissions'),
        ref('voc_converting_emissions'),
        ref('voc_coating_emissions'),
        ref('voc_leather_emissions'),
        ref('voc_asphalt_emissions'),
        ref('voc_gloss_coating_emissions'),
        ref('voc_marking_emissions'),
        ref('voc_cleaner_emissions'),
        ref('voc_dry_cleaning_emissions'),
        ref('voc_surface_treatment_emissions'),
        ref('voc_reagent_emissions'),
        ref('voc_refining_emissions'),
        ref('voc_blowing_agent_emissions'),
        ref('voc_sterilant_emissions'),
        ref('voc_fumigant_emissions'),
        ref('voc_fountain_solution_emissions'),
    ]) }}
)

select *, null::text as prefecture_code from nationwide
{{ union_local_sources(columns + ['prefecture_code']) }}
