-- The sources that reach their industries through demand fields. A null field is one that the year cannot tell.
{{ stack(['scenario', 'fiscal_year', 'source_code', 'demand_field', 'substance_code', 'emission_t', 'basis'], [
    ref('voc_paint_field_emissions'),
    ref('voc_ink_field_emissions'),
    ref('voc_adhesive_field_emissions'),
]) }}
