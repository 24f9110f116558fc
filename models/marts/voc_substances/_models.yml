models:
  - name: voc_by_substance
    description: "{{ doc('voc_by_substance') }}"
    config:
      contract: {enforced: true}
      meta: {lookups: [[scenario, substance_code]]}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, substance_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_voc_substance}
    columns:
      - &scenario {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - &fiscal_year {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - &source_code {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - &substance_code {name: substance_code, data_type: text, description: "{{ doc('voc_substance_code') }}"}
      - &emission_t {name: emission_t, data_type: double precision, description: "{{ doc('emission_t') }}"}
      - &ozone_potential_t {name: ozone_potential_t, data_type: double precision, description: "{{ doc('ozone_potential_t') }}"}
      - &has_mir {name: has_mir, data_type: boolean, description: "{{ doc('has_mir') }}"}
      - &basis {name: basis, data_type: text, description: "{{ doc('basis') }}"}
    data_tests:
      - conserves:
          name: voc_components_sum_to_source
          arguments: {whole: ref('voc_controlled_emissions'), keys: [source_code], measure: emission_t}
          config:
            meta: {likely_input: voc_mixture_compositions or voc_source_mixtures for a mixture of that source.}

  - name: voc_tonnage_by_basis
    description: >
      One row per source: how many of its tonnes come from a formula, and how many are printed results whose inputs
      were never printed. It follows the split by substance; `voc_by_industry` has the basis of the split by industry.
    columns:
      - *scenario
      - *fiscal_year
      - *source_code
      - {name: formula_t, description: "The emission that is computed from statistics, in t a year."}
      - {name: quoted_t, description: "The rest of the emission, which is quoted, in t a year."}

  - name: voc_ozone_potential
    description: >
      One row per source, with its ozone formation potential and how much of its emission has an MIR. Compare sources
      only where that share is high.
    columns:
      - *scenario
      - *fiscal_year
      - *source_code
      - *ozone_potential_t
      - *emission_t
      - &with_mir_t {name: with_mir_t, description: "The emission of the substances that have an MIR, in t a year."}
      - {name: with_mir_fraction, description: "Their share of the emission, from 0 to 1; null where nothing is emitted."}

  - name: voc_totals
    description: One row per year, with the national total of all sources. Consumer products are not in it.
    columns: [*scenario, *fiscal_year, *emission_t, *ozone_potential_t, *with_mir_t]

  - name: voc_totals_by_source
    description: One row per source, with its national emission.
    columns: [*scenario, *fiscal_year, *source_code, *emission_t, *basis]

  - name: voc_totals_by_category
    description: One row per category of sources, with its national emission.
    columns:
      - *scenario
      - *fiscal_year
      - {name: category_code, description: "The category, such as `solvent_cleaning`."}
      - {name: category_ja, description: "{{ doc('name_ja') }}"}
      - {name: category_en, description: "{{ doc('name_en') }}"}
      - *emission_t
      - *basis

  - name: voc_totals_by_industry
    description: One row per industry, with its national emission from all sources.
    columns:
      - *scenario
      - *fiscal_year
      - &industry_code {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - *emission_t
      - *basis

  - name: voc_totals_by_substance
    description: One row per substance, with its national emission from all sources and its ozone formation potential.
    columns: [*scenario, *fiscal_year, *substance_code, *emission_t, *ozone_potential_t, *has_mir, *basis]

  - name: voc_totals_by_substance_class
    description: One row per class of substances, such as alkanes, with its national emission.
    columns:
      - *scenario
      - *fiscal_year
      - {name: class_code, description: "The first two digits of the substance code, such as 15 for aromatics."}
      - {name: class_ja, description: "The Japanese name; null for a class that the report does not have."}
      - {name: class_en, description: "The English name, model-translated; null for a class that the report does not have."}
      - {name: major_class_code, description: "The first digit of the substance code, such as 1 for hydrocarbons."}
      - *emission_t
      - *basis

  - name: voc_totals_by_carbon_number
    description: One row per carbon number, with its national emission, plain and weighted.
    columns:
      - *scenario
      - *fiscal_year
      - {name: carbon_number, description: "The carbon atoms in a molecule, by the substance code; null where unknown."}
      - *emission_t
      - name: carbon_weighted_t
        description: Emission x carbon number, or x 1 where that is unknown. It is an index, not the mass of the carbon.
      - *basis

  - name: voc_change
    description: One row per year, with the national total against the base year and the year before.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
    columns:
      - *scenario
      - *fiscal_year
      - *emission_t
      - &base_year {name: base_fiscal_year, data_type: integer, description: "The scenario's first year: FY2000, unless a user added an earlier one."}
      - &base_t {name: base_t, data_type: double precision, description: "The emission in the base year, in t."}
      - &from_base_t {name: change_from_base_t, data_type: double precision, description: "The emission less the base year's, in t. A fall is negative."}
      - &from_base_percent
        {name: change_from_base_percent, data_type: double precision, description: "That change over the base year's emission; null where that is 0."}
      - &previous_year
        {name: previous_fiscal_year, data_type: integer, description: "The latest earlier year, which for FY2005 is FY2000; null in the first."}
      - &previous_t {name: previous_t, data_type: double precision, description: "The emission in that year, in t; null in the first year."}
      - &from_previous_t
        {name: change_from_previous_t, data_type: double precision, description: "The emission less that year's, in t; null in the first year."}
      - &from_previous_percent
        {name: change_from_previous_percent, data_type: double precision, description: "That change over that year's emission; null where there is none."}

  - name: voc_change_by_source
    description: One row per source and year, against the base year and the year before. A year without emission is 0.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
    columns:
      [*scenario, *fiscal_year, *source_code, *emission_t, *base_year, *base_t, *from_base_t, *from_base_percent,
       *previous_year, *previous_t, *from_previous_t, *from_previous_percent]

  - name: voc_change_by_industry
    description: One row per industry and year, against the base year and the year before. A year without emission is 0.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, industry_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
    columns:
      [*scenario, *fiscal_year, *industry_code, *emission_t, *base_year, *base_t, *from_base_t, *from_base_percent,
       *previous_year, *previous_t, *from_previous_t, *from_previous_percent]

  - name: voc_change_by_substance
    description: One row per substance and year, against the base year and the year before. A year without emission is 0.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, substance_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_voc_substance}
    columns:
      [*scenario, *fiscal_year, *substance_code, *emission_t, *base_year, *base_t, *from_base_t, *from_base_percent,
       *previous_year, *previous_t, *from_previous_t, *from_previous_percent]

unit_tests:
  - name: components_join_what_is_emitted_unmixed
    description: >
      Two industries emit 40 t of m, a quarter of which is a. With 6 t emitted as such, a has 16 t at an MIR of 2.5.
      Substance b has no MIR. Source 2 has a control, which left only b of its mixture.
    model: voc_by_substance
    given:
      - input: ref('voc_controlled_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "1", industry_code: "25", substance_code: m, emission_t: 30, basis: quoted}
          - {scenario: s, fiscal_year: 2017, source_code: "1", industry_code: "30", substance_code: m, emission_t: 10, basis: quoted}
          - {scenario: s, fiscal_year: 2017, source_code: "1", industry_code: "30", substance_code: a, emission_t: 6, basis: formula}
          - {scenario: s, fiscal_year: 2017, source_code: "2", industry_code: "30", substance_code: m, emission_t: 3, basis: formula}
      - input: ref('voc_remaining_components')
        rows: [{scenario: s, fiscal_year: 2017, source_code: "2", component_code: b, emission_t: 3, basis: formula}]
      - input: ref('voc_speciation')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "1", substance_code: m, component_code: a, share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2017, source_code: "1", substance_code: m, component_code: b, share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2017, source_code: "1", substance_code: a, component_code: a, share_fraction: 1}
      - input: ref('voc_reactivities')
        rows: [{scenario: s, fiscal_year: 2017, substance_code: a, mir_g_per_g: 2.5}]
    expect:
      rows:
        - {substance_code: a, emission_t: 16, ozone_potential_t: 40, has_mir: true, basis: mixed}
        - {substance_code: b, emission_t: 30, ozone_potential_t: 0, has_mir: false, basis: quoted}
        - {substance_code: b, emission_t: 3, ozone_potential_t: 0, has_mir: false, basis: formula}

  - name: tonnes_are_either_computed_or_quoted
    model: voc_tonnage_by_basis
    given:
      - input: ref('voc_controlled_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "1", emission_t: 30, basis: formula, industry_basis: quoted}
          - {scenario: s, fiscal_year: 2017, source_code: "1", emission_t: 10, basis: quoted, industry_basis: quoted}
          - {scenario: s, fiscal_year: 2017, source_code: "2", emission_t: 5, basis: quoted, industry_basis: formula}
    expect:
      rows: [{source_code: "1", formula_t: 30, quoted_t: 10}, {source_code: "2", formula_t: 0, quoted_t: 5}]

  - name: ozone_potential_states_the_tonnes_behind_it
    model: voc_ozone_potential
    given:
      - input: ref('voc_by_substance')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "1", emission_t: 10, ozone_potential_t: 50, has_mir: true}
          - {scenario: s, fiscal_year: 2017, source_code: "1", emission_t: 30, ozone_potential_t: 0, has_mir: false}
          - {scenario: s, fiscal_year: 2017, source_code: "2", emission_t: 0, ozone_potential_t: 0, has_mir: true}
    expect:
      rows:
        - {source_code: "1", ozone_potential_t: 50, with_mir_t: 10, with_mir_fraction: 0.25}
        - {source_code: "2", ozone_potential_t: 0, with_mir_t: 0, with_mir_fraction: null}

  - name: an_unknown_carbon_number_weighs_one
    model: voc_totals_by_carbon_number
    given:
      - input: ref('voc_by_substance')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, emission_t: 10}
          - {scenario: s, fiscal_year: 2017, substance_code: b, emission_t: 3}
      - input: ref('dim_voc_substance')
        rows: [{substance_code: a, carbon_number: 7}, {substance_code: b}]
    expect:
      rows: [{carbon_number: 7, carbon_weighted_t: 70}, {carbon_number: null, carbon_weighted_t: 3}]
