models:
  - name: voc_prefecture_shares
    description: |
      One row per prefecture and industry, with the prefecture's share of the industry's VOC emission.

      {{ doc('voc_prefectures') }}
    config:
      meta:
        reads_across: [prefecture_code]
        primary_key: [scenario, fiscal_year, prefecture_code, industry_code]
        references: {scenario: dim_scenario, prefecture_code: dim_prefecture, industry_code: dim_voc_industry}
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, description: "{{ doc('prefecture_code') }}"}
      - {name: industry_code, description: "{{ doc('voc_industry_code') }}"}
      - {name: share_fraction, description: The share; those of an industry sum to 1.}
      - {name: is_approximate, description: "{{ doc('is_approximate') }}"}
