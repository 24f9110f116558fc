models:
  - name: voc_ink_type_rates
    description: One row per ink type, with its VOC content, dilution rate and fixed emission factor.

  - name: voc_ink_emission_factors
    description: One row per ink type, with the factor that the report states and the one that is applied.

  - name: voc_ink_solvent_sales
    description: One row per ink type, with the solvent in the ink sold and in its thinner.
    data_tests:
      - valid_amounts:
          name: voc_every_ink_type_has_rates
          arguments: {amounts: [solvent_t]}
          config:
            meta:
              likely_input: voc_ink_rates lacks the content, the dilution rate or a weight of that ink type.

  - name: voc_ink_fitting_margins
    description: >-
      One row per cell of the two tables that are fitted. A total is in tonnes where substances are spread over ink
      types, and in million yen where ink types are spread over demand fields.
    data_tests:
      - valid_amounts:
          name: voc_every_fitted_ink_cell_has_totals
          arguments: {amounts: [row_total, column_total]}
          config: {meta: {likely_input: voc_ink_sales or voc_ink_field_output lacks the row named in column_code.}}

  - name: voc_ink_fitted_shares
    description: >-
      One row per fitted cell whose totals are above zero, with its share of its row and the rounds that the table took.
    config: {meta: {reads_across: [row_code, column_code]}}
    data_tests:
      - valid_amounts:
          name: voc_ink_fitting_converges
          arguments: {amounts: [share_fraction]}
          config:
            meta:
              likely_input: >-
                voc_ink_solvent_use and voc_ink_sales, or voc_ink_sales and voc_ink_field_output, have totals that can
                only just be met, where the fitting crawls. A slight change in one of them ends that.

  - name: voc_ink_type_emissions
    description: One row per substance and ink type, with its use and emission. A quoted substance has no ink type.
    data_tests:
      - conserves:
          name: voc_ink_types_sum_to_solvent_use
          arguments:
            whole: source('inputs', 'voc_ink_solvent_use')
            keys: [substance_code]
            measure: use_t
          config:
            meta:
              likely_input: >-
                voc_ink_type_substances gives that substance no ink type that is sold. In a year without voc_ink_sales,
                a substance of several ink types needs a row in voc_quoted_emissions.
      - valid_amounts:
          name: voc_every_ink_type_has_a_factor
          arguments: {amounts: [emission_t]}
          config: {meta: {likely_input: voc_ink_plan_reports and voc_ink_rates have no factor for that ink type.}}

  - name: voc_ink_field_emissions
    description: One row per demand field, substance and method.
    data_tests:
      - conserves:
          name: voc_ink_fields_sum_to_ink_types
          arguments: {whole: ref('voc_ink_type_emissions'), keys: [substance_code], measure: emission_t}
          config:
            meta:
              likely_input: >-
                an ink type of that substance has no sales value in voc_ink_sales, or no field in voc_ink_type_fields
                that buys ink.

  - name: voc_ink_emissions
    description: |
      One row per demand field, substance and method, with the field's industry.

      {{ doc('voc_ink') }}

unit_tests:
  - name: ink_rates_are_weighted_by_shipments
    description: >-
      Type a has 25 % and 75 % at 3 to 1. The row for the whole of b displaces its sub-type. A sub-type of c lacks its
      weight.
    model: voc_ink_type_rates
    given:
      - input: source('inputs', 'voc_ink_rates')
        format: csv
        rows: |
          scenario,fiscal_year,ink_type,parameter,ink_subtype,rate_percent,weight_ratio
          s,2017,a,voc_content,p,25,3
          s,2017,a,voc_content,q,75,1
          s,2017,a,dilution_rate,,50,
          s,2017,b,emission_factor,,25,
          s,2017,b,emission_factor,p,75,1
          s,2017,c,voc_content,p,25,3
          s,2017,c,voc_content,q,75,
    expect:
      rows:
        - {ink_type: a, content_fraction: 0.375, dilution_fraction: 0.5, fixed_factor_fraction: null}
        - {ink_type: b, content_fraction: null, dilution_fraction: null, fixed_factor_fraction: 0.25}
        - {ink_type: c, content_fraction: null, dilution_fraction: null, fixed_factor_fraction: null}

  - name: ink_factor_is_override_then_plan_then_fixed
    description: The plan reports no use for c, which so keeps its fixed factor.
    model: voc_ink_emission_factors
    given:
      - input: source('inputs', 'voc_ink_plan_reports')
        rows:
          - {scenario: s, fiscal_year: 2017, ink_type: a, use_t: 80, emission_t: 20}
          - {scenario: s, fiscal_year: 2017, ink_type: b, use_t: 80, emission_t: 10}
          - {scenario: s, fiscal_year: 2017, ink_type: c, use_t: 0, emission_t: 0}
      - input: ref('voc_ink_type_rates')
        rows:
          - {scenario: s, fiscal_year: 2017, ink_type: a, fixed_factor_fraction: 1}
          - {scenario: s, fiscal_year: 2017, ink_type: c, fixed_factor_fraction: 0.75}
      - input: source('inputs', 'voc_ink_factor_overrides')
        rows: [{scenario: s, fiscal_year: 2017, ink_type: b, factor_percent: 50}]
    expect:
      rows:
        - {ink_type: a, stated_factor_fraction: 0.25, factor_fraction: 0.25}
        - {ink_type: b, stated_factor_fraction: 0.125, factor_fraction: 0.5}
        - {ink_type: c, stated_factor_fraction: 0.75, factor_fraction: 0.75}

  - name: ink_solvent_is_content_plus_thinner
    description: Types b and c have no rates, and only c, which is not sold, can do without.
    model: voc_ink_solvent_sales
    given:
      - input: source('inputs', 'voc_ink_sales')
        rows:
          - {scenario: s, fiscal_year: 2017, ink_type: a, sales_t: 80}
          - {scenario: s, fiscal_year: 2017, ink_type: b, sales_t: 8}
          - {scenario: s, fiscal_year: 2017, ink_type: c, sales_t: 0}
      - input: ref('voc_ink_type_rates')
        rows: [{scenario: s, fiscal_year: 2017, ink_type: a, content_fraction: 0.5, dilution_fraction: 0.25}]
    expect:
      rows:
        - {ink_type: a, solvent_t: 60}
        - {ink_type: b, solvent_t: null}
        - {ink_type: c, solvent_t: 0}

  - name: ink_is_fitted_only_in_a_year_with_sales
    description: Substance z is not used, and type b has no row of sales.
    model: voc_ink_fitting_margins
    given:
      - input: source('inputs', 'voc_ink_solvent_use')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: x, use_t: 8}
          - {scenario: s, fiscal_year: 2017, substance_code: z, use_t: 0}
          - {scenario: s, fiscal_year: 2016, substance_code: x, use_t: 9}
      - input: source('inputs', 'voc_ink_type_substances')
        rows:
          - {scenario: s, fiscal_year: 2017, ink_type: a, substance_code: x}
          - {scenario: s, fiscal_year: 2017, ink_type: b, substance_code: x}
          - {scenario: s, fiscal_year: 2017, ink_type: a, substance_code: z}
          - {scenario: s, fiscal_year: 2016, ink_type: a, substance_code: x}
      - input: ref('voc_ink_solvent_sales')
        rows: [{scenario: s, fiscal_year: 2017, ink_type: a, solvent_t: 60}]
      - input: source('inputs', 'voc_ink_sales')
        rows: [{scenario: s, fiscal_year: 2017, ink_type: a, sales_million_yen: 5}]
      - input: source('inputs', 'voc_ink_type_fields')
        rows: [{scenario: s, fiscal_year: 2017, ink_type: a, demand_field: f}]
      - input: source('inputs', 'voc_ink_field_output')
        rows: [{scenario: s, fiscal_year: 2017, demand_field: f, output_million_yen: 3}]
    expect:
      rows:
        - {fitting: substances_over_types, row_code: x, column_code: a, row_total: 8, column_total: 60}
        - {fitting: substances_over_types, row_code: x, column_code: b, row_total: 8, column_total: null}
        - {fitting: types_over_fields, row_code: a, column_code: f, row_total: 5, column_total: 3}

  - name: a_full_table_is_fitted_to_its_columns
    description: >-
      Where every cell may be filled, each row splits as the columns do, 3 to 1. Column c has no total to fill.
    model: voc_ink_fitted_shares
    given:
      - input: ref('voc_ink_fitting_margins')
        rows:
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: x, column_code: a, row_total: 8, column_total: 3}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: x, column_code: b, row_total: 8, column_total: 1}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: x, column_code: c, row_total: 8, column_total: 0}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: z, column_code: a, row_total: 24, column_total: 3}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: z, column_code: b, row_total: 24, column_total: 1}
    expect:
      rows:
        - {row_code: x, column_code: a, share_fraction: 0.75}
        - {row_code: x, column_code: b, share_fraction: 0.25}
        - {row_code: z, column_code: a, share_fraction: 0.75}
        - {row_code: z, column_code: b, share_fraction: 0.25}

  - name: rows_are_kept_where_the_totals_conflict
    description: Row z alone overfills column b, so the share of x in b falls to the floor, and nothing underflows.
    model: voc_ink_fitted_shares
    given:
      - input: ref('voc_ink_fitting_margins')
        rows:
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: x, column_code: a, row_total: 1, column_total: 1.0e+60}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: x, column_code: b, row_total: 1, column_total: 1.0e-60}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: z, column_code: b, row_total: 1, column_total: 1.0e-60}
    expect:
      rows:
        - {row_code: x, column_code: a, share_fraction: 1}
        - {row_code: x, column_code: b, share_fraction: 1.0e-100}
        - {row_code: z, column_code: b, share_fraction: 1}

  - name: a_table_that_does_not_settle_has_no_shares
    description: The totals can be met only with zeros off the diagonal, which the fitting nears too slowly.
    model: voc_ink_fitted_shares
    given:
      - input: ref('voc_ink_fitting_margins')
        rows:
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: p, column_code: a, row_total: 1, column_total: 1}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: p, column_code: b, row_total: 1, column_total: 1}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: q, column_code: b, row_total: 1, column_total: 1}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: q, column_code: c, row_total: 1, column_total: 1}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: r, column_code: c, row_total: 1, column_total: 1}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: r, column_code: d, row_total: 1, column_total: 1}
          - {scenario: s, fiscal_year: 2017, fitting: t, row_code: s, column_code: d, row_total: 1, column_total: 1}
    expect:
      rows:
        - {row_code: p, rounds: 10000, share_fraction: null}
        - {row_code: p, rounds: 10000, share_fraction: null}
        - {row_code: q, rounds: 10000, share_fraction: null}
        - {row_code: q, rounds: 10000, share_fraction: null}
        - {row_code: r, rounds: 10000, share_fraction: null}
        - {row_code: r, rounds: 10000, share_fraction: null}
        - {row_code: s, rounds: 10000, share_fraction: null}

  - name: ink_emission_is_use_by_type_times_factor
    description: >-
      FY2017 is fitted, and its quoted row goes unread. FY2016 has no sales: x is quoted, and z, of one ink type,
      computed.
    model: voc_ink_type_emissions
    given:
      - input: source('inputs', 'voc_ink_solvent_use')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: x, use_t: 80}
          - {scenario: s, fiscal_year: 2016, substance_code: x, use_t: 60}
          - {scenario: s, fiscal_year: 2016, substance_code: z, use_t: 8}
      - input: source('inputs', 'voc_ink_sales')
        rows: [{scenario: s, fiscal_year: 2017, ink_type: a}]
      - input: source('inputs', 'voc_ink_type_substances')
        rows:
          - {scenario: s, fiscal_year: 2017, ink_type: a, substance_code: x}
          - {scenario: s, fiscal_year: 2017, ink_type: b, substance_code: x}
          - {scenario: s, fiscal_year: 2016, ink_type: a, substance_code: x}
          - {scenario: s, fiscal_year: 2016, ink_type: b, substance_code: x}
          - {scenario: s, fiscal_year: 2016, ink_type: a, substance_code: z}
      - input: ref('voc_ink_fitted_shares')
        format: csv
        rows: |
          scenario,fiscal_year,fitting,row_code,column_code,share_fraction
          s,2017,substances_over_types,x,a,0.75
          s,2017,substances_over_types,x,b,0.25
      - input: ref('voc_ink_emission_factors')
        rows:
          - {scenario: s, fiscal_year: 2017, ink_type: a, factor_fraction: 0.5}
          - {scenario: s, fiscal_year: 2017, ink_type: b, factor_fraction: 0.25}
          - {scenario: s, fiscal_year: 2016, ink_type: a, factor_fraction: 0.75}
      - input: source('inputs', 'voc_quoted_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "312", substance_code: x, emission_t: 99}
          - {scenario: s, fiscal_year: 2016, source_code: "312", substance_code: x, emission_t: 21}
          - {scenario: s, fiscal_year: 2016, source_code: "311", substance_code: z, emission_t: 99}
    expect:
      rows:
        - {fiscal_year: 2017, substance_code: x, ink_type: a, use_t: 60, emission_t: 30, method: activity_x_factor}
        - {fiscal_year: 2017, substance_code: x, ink_type: b, use_t: 20, emission_t: 5, method: activity_x_factor}
        - {fiscal_year: 2016, substance_code: x, ink_type: null, use_t: 60, emission_t: 21, method: quoted}
        - {fiscal_year: 2016, substance_code: z, ink_type: a, use_t: 8, emission_t: 6, method: activity_x_factor}

  - name: ink_types_are_split_over_their_fields
    description: Field f takes 3/4 of a and all of b. Type c emits nothing and needs no field. FY2016 has no fields.
    model: voc_ink_field_emissions
    given:
      - input: ref('voc_ink_type_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, ink_type: a, emission_t: 40}
          - {scenario: s, fiscal_year: 2017, ink_type: b, emission_t: 5}
          - {scenario: s, fiscal_year: 2017, ink_type: c, emission_t: 0}
          - {scenario: s, fiscal_year: 2016, ink_type: a, emission_t: 7}
      - input: ref('voc_ink_fitted_shares')
        format: csv
        rows: |
          scenario,fiscal_year,fitting,row_code,column_code,share_fraction
          s,2017,types_over_fields,a,f,0.75
          s,2017,types_over_fields,a,g,0.25
          s,2017,types_over_fields,b,f,1
      - input: source('inputs', 'voc_ink_sales')
        rows: [{scenario: s, fiscal_year: 2017, ink_type: a}]
      - input: source('inputs', 'voc_ink_field_output')
        rows: [{scenario: s, fiscal_year: 2017, demand_field: f}]
    expect:
      rows:
        - {fiscal_year: 2017, demand_field: f, emission_t: 35}
        - {fiscal_year: 2017, demand_field: g, emission_t: 10}
        - {fiscal_year: 2016, demand_field: null, emission_t: 7}

  - name: an_ink_field_is_filed_under_its_industry
    description: Field g emits nothing and needs no industry. FY2016 has no fields, and is left to the quoted industries.
    model: voc_ink_emissions
    given:
      - input: ref('voc_ink_field_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: f, emission_t: 35}
          - {scenario: s, fiscal_year: 2017, demand_field: g, emission_t: 0}
          - {scenario: s, fiscal_year: 2016, emission_t: 7}
      - input: source('inputs', 'voc_ink_field_industries')
        rows: [{scenario: s, fiscal_year: 2017, demand_field: f, industry_code: "16"}]
    expect:
      rows:
        - {fiscal_year: 2017, source_code: "312", industry_code: "16", emission_t: 35}
        - {fiscal_year: 2016, source_code: "312", industry_code: null, emission_t: 7}
