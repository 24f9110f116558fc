seeds:
  - name: previous_edition_emissions
    description: >
      What the previous edition of the VOC inventory gave for the three sources that voc-fy2017 revised (tables 4-7, 4-15
      and 4-36; of source 102, liquor only). No estimate reads it: it serves to reconcile the total of annex 3.
    config:
      column_types: {fiscal_year: integer, source_code: text, emission_t: double precision}
