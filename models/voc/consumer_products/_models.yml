models:
  - name: voc_extended_totals
    description: |
      One row per year that has an estimate for consumer products, with the total that includes them. It is not official.

      {{ doc('voc_consumer_products') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: inventory_t, data_type: double precision, description: "The national total of the inventory's own sources, in t a year."}
      - {name: overlap_t, data_type: double precision, description: "The part of that which consumer products count too, in t a year."}
      - {name: consumer_products_t, data_type: double precision, description: "The emission from consumer products, in t a year; always quoted."}
      - {name: extended_t, data_type: double precision, description: "The inventory, less the overlap, plus consumer products, in t a year."}

unit_tests:
  - name: household_paint_is_counted_once
    description: Of 100 t, 8 t overlap. FY2016 has no estimate for consumer products, and so no row.
    model: voc_extended_totals
    given:
      - input: ref('voc_by_industry')
        rows:
          - {scenario: s, fiscal_year: 2015, source_code: "311", industry_code: "99", emission_t: 8}
          - {scenario: s, fiscal_year: 2015, source_code: "311", industry_code: "30", emission_t: 90}
          - {scenario: s, fiscal_year: 2015, source_code: "334", industry_code: "99", emission_t: 2}
          - {scenario: s, fiscal_year: 2016, source_code: "311", industry_code: "99", emission_t: 7}
      - input: source('inputs', 'voc_consumer_product_emissions')
        rows: [{scenario: s, fiscal_year: 2015, emission_t: 20}]
      - input: source('inputs', 'voc_consumer_product_overlaps')
        rows: [{scenario: s, fiscal_year: 2015, source_code: "311", industry_code: "99"}]
    expect:
      rows: [{fiscal_year: 2015, inventory_t: 100, overlap_t: 8, consumer_products_t: 20, extended_t: 112}]
