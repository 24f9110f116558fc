models:
  - name: voc_label_shares
    description: One row per source, delivered substance and the code under which a share of it is counted.

  - name: voc_press_wash_composition
    description: One row per substance of press wash, with its mean content in the samples.

  - name: voc_source_mixture_shares
    description: One row per source, mixture and part, for the mixtures that have a composition of their own in a source.
    data_tests:
      - valid_amounts:
          name: voc_every_part_of_a_mixture_has_a_share
          arguments: {amounts: [share_fraction]}
          config:
            meta:
              likely_input: >-
                voc_source_mixtures is all zero for that mixture; for source 334, voc_press_wash_analyses or
                voc_press_wash_use lacks a sample or is all zero.

  - name: voc_mixture_shares
    description: One row per source, mixed solvent that it emits, and component, with that year's blend of the analyses.
    data_tests:
      - valid_amounts:
          name: voc_every_component_has_a_share
          arguments: {amounts: [share_fraction]}
          config: {meta: {likely_input: "voc_mixture_blends lacks that mixture, or its voc_mixture_compositions are all zero."}}

  - name: voc_speciation
    description: |
      One row per source, substance as the source delivers it, and component. The shares of a substance sum to 1.

      {{ doc('voc_speciation') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, substance_code, component_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_voc_substance}
      - {type: foreign_key, columns: [component_code], expression: inventory.dim_voc_substance}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: substance_code, data_type: text, description: The substance or mixture as the source delivers it.}
      - {name: component_code, data_type: text, description: "The substance that it is counted as; the same code where it is no mixture."}
      - {name: share_fraction, data_type: double precision, description: "The component's share of the delivered mass, from 0 to 1."}

unit_tests:
  - name: press_wash_is_weighted_by_use
    description: The samples weigh 3 to 1. Substance b is absent from the second, which counts as 0.
    model: voc_press_wash_composition
    given:
      - input: source('inputs', 'voc_press_wash_analyses')
        rows:
          - {scenario: s, fiscal_year: 2017, sample_code: x, part_code: a, content_percent: 60}
          - {scenario: s, fiscal_year: 2017, sample_code: x, part_code: b, content_percent: 40}
          - {scenario: s, fiscal_year: 2017, sample_code: z, part_code: a, content_percent: 100}
      - input: source('inputs', 'voc_press_wash_use')
        rows:
          - {scenario: s, fiscal_year: 2017, sample_code: x, use_l_per_month: 300}
          - {scenario: s, fiscal_year: 2017, sample_code: z, use_l_per_month: 100}
    expect:
      rows: [{part_code: a, content_percent: 70}, {part_code: b, content_percent: 30}]

  - name: a_mixture_blends_its_two_analyses
    description: >
      Source 1 takes a quarter of the newer analysis of m, and source 2 has its own weight of 0. Mixture k has no weight
      and needs none; mixture u has none and is left without a share.
    model: voc_mixture_shares
    given:
      - input: source('inputs', 'voc_mixture_compositions')
        rows:
          - {scenario: s, fiscal_year: 2010, mixture_code: m, component_code: a, old_percent: 100, new_percent: 0}
          - {scenario: s, fiscal_year: 2010, mixture_code: m, component_code: b, old_percent: 0, new_percent: 100}
          - {scenario: s, fiscal_year: 2010, mixture_code: k, component_code: a, old_percent: 80, new_percent: 80}
          - {scenario: s, fiscal_year: 2010, mixture_code: u, component_code: a, old_percent: 80, new_percent: 90}
      - input: source('inputs', 'voc_mixture_blends')
        rows:
          - {scenario: s, fiscal_year: 2010, mixture_code: m, new_fraction: 0.25}
          - {scenario: s, fiscal_year: 2010, mixture_code: m, source_code: "2", new_fraction: 0}
      - input: ref('voc_label_shares')
        rows:
          - {scenario: s, fiscal_year: 2010, source_code: "1", label_code: m}
          - {scenario: s, fiscal_year: 2010, source_code: "1", label_code: a}
          - {scenario: s, fiscal_year: 2010, source_code: "1", label_code: u}
          - {scenario: s, fiscal_year: 2010, source_code: "2", label_code: m}
      - input: ref('voc_source_mixture_shares')
        rows: [{scenario: s, fiscal_year: 2010, source_code: "3", part_code: k}]
    expect:
      rows:
        - {source_code: "1", mixture_code: m, component_code: a, share_fraction: 0.75}
        - {source_code: "1", mixture_code: m, component_code: b, share_fraction: 0.25}
        - {source_code: "1", mixture_code: u, component_code: a, share_fraction: null}
        - {source_code: "2", mixture_code: m, component_code: a, share_fraction: 1}
        - {source_code: "2", mixture_code: m, component_code: b, share_fraction: 0}
        - {source_code: "3", mixture_code: k, component_code: a, share_fraction: 1}

  - name: the_steps_of_speciation_multiply
    description: Half of p is a and half is m, a quarter of which is a again. Substance c is no mixture and stays.
    model: voc_speciation
    given:
      - input: ref('voc_label_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "1", substance_code: p, label_code: p, share_fraction: 1}
          - {scenario: s, fiscal_year: 2017, source_code: "1", substance_code: c, label_code: c, share_fraction: 1}
      - input: ref('voc_source_mixture_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "1", mixture_code: p, part_code: a, share_fraction: 0.5}
          - {scenario: s, fiscal_year: 2017, source_code: "1", mixture_code: p, part_code: m, share_fraction: 0.5}
      - input: ref('voc_mixture_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "1", mixture_code: m, component_code: a, share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2017, source_code: "1", mixture_code: m, component_code: b, share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2017, source_code: "1", mixture_code: m, component_code: d, share_fraction: 0}
    expect:
      rows:
        - {substance_code: p, component_code: a, share_fraction: 0.625}
        - {substance_code: p, component_code: b, share_fraction: 0.375}
        - {substance_code: c, component_code: c, share_fraction: 1}

  - name: only_the_relabelled_part_moves
    description: Of 40 t of a, 30 t are counted as b. Substance b is labelled as itself, and c has no tonnes to move.
    model: voc_label_shares
    given:
      - input: ref('voc_source_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "101", industry_code: "15", substance_code: a, emission_t: 8}
          - {scenario: s, fiscal_year: 2017, source_code: "101", industry_code: "17", substance_code: a, emission_t: 32}
          - {scenario: s, fiscal_year: 2017, source_code: "101", industry_code: "17", substance_code: b, emission_t: 5}
          - {scenario: s, fiscal_year: 2017, source_code: "101", industry_code: "17", substance_code: c, emission_t: 0}
      - input: ref('voc_chemicals_relabelled_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "101", substance_code: a, published_as_code: b, emission_t: 30}
          - {scenario: s, fiscal_year: 2017, source_code: "101", substance_code: b, published_as_code: b, emission_t: 4}
          - {scenario: s, fiscal_year: 2017, source_code: "101", substance_code: c, published_as_code: a, emission_t: 0}
      - {input: "source('inputs', 'voc_controls')", rows: []}
    expect:
      rows:
        - {substance_code: a, label_code: b, share_fraction: 0.75}
        - {substance_code: a, label_code: a, share_fraction: 0.25}
        - {substance_code: b, label_code: b, share_fraction: 1}
        - {substance_code: c, label_code: c, share_fraction: 1}

  - name: the_thinner_of_ink_is_press_wash
    description: >
      In FY2017 a quarter of the thinner goes with ink and is press wash, whose 60 + 60 is scaled to halves. FY2016 has
      none, and needs no analysis.
    model: voc_source_mixture_shares
    given:
      - input: source('inputs', 'voc_source_mixtures')
        rows:
          - {scenario: s, fiscal_year: 2016, source_code: "334", mixture_code: m, part_code: a, share_percent: 80}
          - {scenario: s, fiscal_year: 2017, source_code: "334", mixture_code: m, part_code: a, share_percent: 80}
      - input: source('inputs', 'voc_press_wash_origins')
        rows: [{scenario: s, fiscal_year: 2017, origin_source_code: "312", press_wash_percent: 100}]
      - input: ref('voc_thinner_by_origin')
        rows:
          - {scenario: s, fiscal_year: 2016, source_code: "334", origin_source_code: "312", emission_t: 10}
          - {scenario: s, fiscal_year: 2017, source_code: "334", origin_source_code: "312", emission_t: 10}
          - {scenario: s, fiscal_year: 2017, source_code: "334", origin_source_code: "311", emission_t: 30}
      - input: ref('voc_press_wash_composition')
        rows:
          - {scenario: s, fiscal_year: 2017, part_code: a, content_percent: 60}
          - {scenario: s, fiscal_year: 2017, part_code: b, content_percent: 60}
    expect:
      rows:
        - {fiscal_year: 2016, part_code: a, share_fraction: 1}
        - {fiscal_year: 2017, part_code: a, share_fraction: 0.875}
        - {fiscal_year: 2017, part_code: b, share_fraction: 0.125}
