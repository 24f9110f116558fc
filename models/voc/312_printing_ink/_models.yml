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
    description: One row per demand field, substance and basis.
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
    description: "{{ doc('voc_ink') }}"
