models:
  - name: voc_adhesive_solvent_shipments
    description: One row per demand field and solvent group, with the solvent in the adhesives shipped.
    data_tests:
      - valid_amounts:
          name: voc_every_adhesive_has_a_composition
          arguments: {amounts: [solvent_t]}
          config:
            meta:
              likely_input: >-
                voc_adhesive_compositions lacks an adhesive type that holds solvent and is shipped to that demand field.

  - name: voc_adhesive_field_use
    description: One row per substance and demand field, with the solvent used.
    data_tests:
      - conserves:
          name: voc_adhesive_fields_sum_to_solvent_use
          arguments:
            whole: source('inputs', 'voc_adhesive_solvent_use')
            keys: [substance_code]
            measure: use_t
          config:
            meta:
              likely_input: >-
                voc_adhesive_shipments, voc_adhesive_contents and voc_adhesive_compositions give no solvent to the
                groups that voc_adhesive_substance_groups names for that substance.

  - name: voc_adhesive_industry_shares
    description: One row per demand field and industry, in the years that have an input-output table.

  - name: voc_adhesive_emissions
    description: |
      One row per demand field, industry and substance, with the solvent used and emitted.

      {{ doc('voc_adhesives') }}
    data_tests:
      - conserves:
          name: voc_adhesive_industries_sum_to_demand_field
          arguments: {whole: ref('voc_adhesive_field_use'), keys: [demand_field], measure: use_t}
          config:
            meta:
              likely_input: >-
                voc_adhesive_field_industries and voc_adhesive_sector_output give that demand field no industry.
      - valid_amounts:
          name: voc_adhesives_have_an_emission_factor
          arguments: {amounts: [emission_t]}
          config: {meta: {likely_input: "voc_adhesive_emission_factor lacks that year, unless use_t is null too."}}

unit_tests:
  - name: adhesive_solvent_is_shipments_times_content
    description: Type a holds 40 t, in shares of 60 to 20, and b adds 2 t. Type c has no content, and d no composition.
    model: voc_adhesive_solvent_shipments
    given:
      - input: source('inputs', 'voc_adhesive_shipments')
        rows:
          - {scenario: s, fiscal_year: 2017, adhesive_type: a, demand_field: f, shipments_t: 80}
          - {scenario: s, fiscal_year: 2017, adhesive_type: b, demand_field: f, shipments_t: 8}
          - {scenario: s, fiscal_year: 2017, adhesive_type: c, demand_field: f, shipments_t: 9}
          - {scenario: s, fiscal_year: 2017, adhesive_type: d, demand_field: g, shipments_t: 4}
      - input: source('inputs', 'voc_adhesive_contents')
        rows:
          - {scenario: s, fiscal_year: 2017, adhesive_type: a, demand_field: f, content_percent: 50}
          - {scenario: s, fiscal_year: 2017, adhesive_type: b, demand_field: f, content_percent: 25}
          - {scenario: s, fiscal_year: 2017, adhesive_type: d, demand_field: g, content_percent: 25}
      - input: source('inputs', 'voc_adhesive_compositions')
        rows:
          - {scenario: s, fiscal_year: 2017, adhesive_type: a, demand_field: f, solvent_group: p, share_percent: 60}
          - {scenario: s, fiscal_year: 2017, adhesive_type: a, demand_field: f, solvent_group: q, share_percent: 20}
          - {scenario: s, fiscal_year: 2017, adhesive_type: b, demand_field: f, solvent_group: q, share_percent: 100}
    expect:
      rows:
        - {demand_field: f, solvent_group: p, solvent_t: 30}
        - {demand_field: f, solvent_group: q, solvent_t: 12}
        - {demand_field: g, solvent_group: null, solvent_t: null}

  - name: adhesive_substances_follow_their_groups
    description: >-
      Substance x follows group p, 3 to 1, and w both groups, 3 to 5. Together they use 21 t in f and 11 t in g, which
      z, without a group, follows. FY2016 has no shipments.
    model: voc_adhesive_field_use
    given:
      - input: source('inputs', 'voc_adhesive_solvent_use')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: x, use_t: 24}
          - {scenario: s, fiscal_year: 2017, substance_code: w, use_t: 8}
          - {scenario: s, fiscal_year: 2017, substance_code: z, use_t: 32}
          - {scenario: s, fiscal_year: 2016, substance_code: x, use_t: 7}
      - input: source('inputs', 'voc_adhesive_substance_groups')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: x, solvent_group: p}
          - {scenario: s, fiscal_year: 2017, substance_code: w, solvent_group: p}
          - {scenario: s, fiscal_year: 2017, substance_code: w, solvent_group: q}
      - input: ref('voc_adhesive_solvent_shipments')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: f, solvent_group: p, solvent_t: 3}
          - {scenario: s, fiscal_year: 2017, demand_field: g, solvent_group: p, solvent_t: 1}
          - {scenario: s, fiscal_year: 2017, demand_field: g, solvent_group: q, solvent_t: 4}
      - input: source('inputs', 'voc_adhesive_shipments')
        rows: [{scenario: s, fiscal_year: 2017, demand_field: f}]
      - input: source('inputs', 'voc_adhesive_sector_output')
        rows: [{scenario: s, fiscal_year: 2017, demand_field: f}]
    expect:
      rows:
        - {fiscal_year: 2017, substance_code: x, demand_field: f, use_t: 18}
        - {fiscal_year: 2017, substance_code: x, demand_field: g, use_t: 6}
        - {fiscal_year: 2017, substance_code: w, demand_field: f, use_t: 3}
        - {fiscal_year: 2017, substance_code: w, demand_field: g, use_t: 5}
        - {fiscal_year: 2017, substance_code: z, demand_field: f, use_t: 21}
        - {fiscal_year: 2017, substance_code: z, demand_field: g, use_t: 11}
        - {fiscal_year: 2016, substance_code: x, demand_field: null, use_t: 7}

  - name: an_adhesive_field_is_shared_by_output
    description: >
      Two sectors of industry 13 add up, and displace the field's single industry. FY2016 has no sectors, and so no
      shares.
    model: voc_adhesive_industry_shares
    given:
      - input: source('inputs', 'voc_adhesive_field_industries')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "98"}
          - {scenario: s, fiscal_year: 2017, demand_field: b, industry_code: "99"}
          - {scenario: s, fiscal_year: 2016, demand_field: b, industry_code: "99"}
      - input: source('inputs', 'voc_adhesive_sector_output')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "13", output_million_yen: 1}
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "13", output_million_yen: 2}
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "14", output_million_yen: 5}
    expect:
      rows:
        - {demand_field: a, industry_code: "13", share_fraction: 0.375}
        - {demand_field: a, industry_code: "14", share_fraction: 0.625}
        - {demand_field: b, industry_code: "99", share_fraction: 1}

  - name: adhesive_emission_is_use_times_share_and_factor
    description: >
      Field a emits 75 % of 32 t, split 3 to 1. Field b lacks shares, and so does c, which uses nothing. FY2016 has no
      fields, and FY2015 no factor.
    model: voc_adhesive_emissions
    given:
      - input: ref('voc_adhesive_field_use')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: a, use_t: 32}
          - {scenario: s, fiscal_year: 2017, demand_field: b, use_t: 8}
          - {scenario: s, fiscal_year: 2017, demand_field: c, use_t: 0}
          - {scenario: s, fiscal_year: 2016, use_t: 8}
          - {scenario: s, fiscal_year: 2015, use_t: 8}
      - input: ref('voc_adhesive_industry_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "13", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "14", share_fraction: 0.25}
      - input: source('inputs', 'voc_adhesive_emission_factor')
        rows:
          - {scenario: s, fiscal_year: 2017, factor_percent: 75}
          - {scenario: s, fiscal_year: 2016, factor_percent: 50}
    expect:
      rows:
        - {fiscal_year: 2017, demand_field: a, industry_code: "13", emission_t: 18}
        - {fiscal_year: 2017, demand_field: a, industry_code: "14", emission_t: 6}
        - {fiscal_year: 2017, demand_field: b, industry_code: null, emission_t: null}
        - {fiscal_year: 2016, demand_field: null, industry_code: null, emission_t: 4}
        - {fiscal_year: 2015, demand_field: null, industry_code: null, emission_t: null}
