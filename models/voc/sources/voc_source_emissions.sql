-- All sources by industry and substance, before mixtures are decomposed and before any controls.
{{ stack([
    'scenario', 'fiscal_year', 'source_code', 'industry_code', 'substance_code', 'emission_t', 'basis', 'industry_basis'
], [
    ref('voc_primary_emissions'),
    ref('voc_paint_remover_emissions'),
    ref('voc_thinner_emissions'),
]) }}
