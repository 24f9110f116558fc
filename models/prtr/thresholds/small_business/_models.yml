models:
  - name: prtr_enterprise_weights
    description: >
      One row per industry and enterprise size, with its weight and the part of it that is under 21 employees.
    data_tests:
      - valid_amounts:
          name: prtr_every_enterprise_size_has_a_weight
          arguments: {amounts: [weight, small_business_weight], only_by_source: true}
          config:
            meta:
              likely_input: >-
                prtr_shipments_per_employee lacks that size of a manufacturing industry, or the industry has no row in
                prtr_group_of_industries, its group none in prtr_group_weightings, or the size none in
                prtr_size_class_factors.

  - name: prtr_small_business_shares
    description: >
      One row per industry, with p, the share of its release that comes from businesses with under 21 employees, and
      how p was obtained. A release that rests on an `implied` p is calibrated to the report, not reproduced from statistics.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, industry_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_prtr_industry}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('prtr_industry_code') }}"}
      - {name: small_business_fraction, data_type: double precision, description: "p, from 0 to 1."}
      - name: share_method
        data_type: text
        description: >
          `formula` (from enterprise counts), `implied` (solved from a printed release), or `assumed` (a stand-in or a
          user's own figure).
      - {name: anchor_substance_code, data_type: text, description: The substance whose printed release an implied p was solved from; else null.}
    data_tests:
      - valid_amounts:
          name: prtr_no_small_business_share_exceeds_one
          arguments: {amounts: [1 - small_business_fraction]}
          config: {meta: {likely_input: small_business_size_persons of prtr_size_class_factors is too large.}}

unit_tests:
  - name: weights_follow_the_rule_of_the_industry_group
    description: >
      8 enterprises of 25 are 200 employees; a quarter of them count as small at 20, so 40. A service weighs 200 x 1.5,
      a manufacturer 200 x 4 x 1.5, and chemicals 200 x 4 x 1. Industry 1300 lacks its shipments; 1400 needs none.
    model: prtr_enterprise_weights
    given:
      - input: source('inputs', 'prtr_enterprise_counts')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "8630", enterprise_size: "20_29", enterprises: 8}
          - {scenario: s, fiscal_year: 2006, industry_code: "1200", enterprise_size: "20_29", enterprises: 8}
          - {scenario: s, fiscal_year: 2006, industry_code: "2000", enterprise_size: "20_29", enterprises: 8}
          - {scenario: s, fiscal_year: 2006, industry_code: "1300", enterprise_size: "20_29", enterprises: 8}
          - {scenario: s, fiscal_year: 2006, industry_code: "1400", enterprise_size: "20_29", enterprises: 0}
      - input: source('inputs', 'prtr_size_class_factors')
        rows:
          - {scenario: s, fiscal_year: 2006, enterprise_size: "20_29", typical_size_persons: 25, release_index: 150,
             small_business_fraction: 0.25, small_business_size_persons: 20}
      - input: source('inputs', 'prtr_shipments_per_employee')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "1200", enterprise_size: "20_29",
             shipments_million_yen_per_person: 4}
          - {scenario: s, fiscal_year: 2006, industry_code: "2000", enterprise_size: "20_29",
             shipments_million_yen_per_person: 4}
      - input: source('inputs', 'prtr_group_of_industries')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "8630", industry_group: services}
          - {scenario: s, fiscal_year: 2006, industry_code: "1200", industry_group: makers}
          - {scenario: s, fiscal_year: 2006, industry_code: "1300", industry_group: makers}
          - {scenario: s, fiscal_year: 2006, industry_code: "1400", industry_group: makers}
          - {scenario: s, fiscal_year: 2006, industry_code: "2000", industry_group: chemical}
      - input: source('inputs', 'prtr_group_weightings')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_group: services, activity_measure: employees}
          - {scenario: s, fiscal_year: 2006, industry_group: makers, activity_measure: shipments}
          - {scenario: s, fiscal_year: 2006, industry_group: chemical, activity_measure: shipments,
             flat_release_index: 100}
    expect:
      rows:
        - {industry_code: "8630", weight: 300, small_business_weight: 60}
        - {industry_code: "1200", weight: 1200, small_business_weight: 240}
        - {industry_code: "2000", weight: 800, small_business_weight: 160}
        - {industry_code: "1300", weight: null, small_business_weight: null}
        - {industry_code: "1400", weight: 0, small_business_weight: 0}

  - name: enterprise_counts_replace_an_implied_p
    description: >
      7700 has counts, so (20 + 5) / 100 replaces its implied 75 %. All of 7430 is small. 8620 has only zeros, and so no
      p, not even its assumed one.
    model: prtr_small_business_shares
    given:
      - input: ref('prtr_enterprise_weights')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "7700", weight: 20, small_business_weight: 20}
          - {scenario: s, fiscal_year: 2006, industry_code: "7700", weight: 80, small_business_weight: 5}
          - {scenario: s, fiscal_year: 2006, industry_code: "7430", weight: 8, small_business_weight: 8}
          - {scenario: s, fiscal_year: 2006, industry_code: "8620", weight: 0, small_business_weight: 0}
      - input: source('inputs', 'prtr_implied_small_business_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "7700", small_business_percent: 75,
             anchor_substance_code: "227"}
          - {scenario: s, fiscal_year: 2006, industry_code: "5930", small_business_percent: 50,
             anchor_substance_code: "227"}
          - {scenario: s, fiscal_year: 2006, industry_code: "3300", small_business_percent: 0}
          - {scenario: s, fiscal_year: 2006, industry_code: "8620", small_business_percent: 50}
    expect:
      rows:
        - {industry_code: "7700", small_business_fraction: 0.25, share_method: formula}
        - {industry_code: "7430", small_business_fraction: 1, share_method: formula}
        - {industry_code: "5930", small_business_fraction: 0.5, share_method: implied}
        - {industry_code: "3300", small_business_fraction: 0, share_method: assumed}
