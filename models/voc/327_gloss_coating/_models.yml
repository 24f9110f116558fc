models:
  - name: voc_gloss_coating_emissions
    description: "{{ doc('voc_gloss_coating') }}"
    config: {meta: {reads_across: [fiscal_year]}}

unit_tests:
  - name: gloss_coating_is_interpolated_between_surveys
    description: >
      FY2006 lies a quarter of the way from 100 to 60 t; FY2000 and FY2010 take the nearest survey. FY2018 was copied
      from FY2006, and FY2019 from FY2018. The survey of the added FY2020 moves no other year.
    model: voc_gloss_coating_emissions
    given:
      - input: source('inputs', 'years')
        rows:
          - {scenario: s, inventory: voc, fiscal_year: 2000}
          - {scenario: s, inventory: voc, fiscal_year: 2005}
          - {scenario: s, inventory: voc, fiscal_year: 2006}
          - {scenario: s, inventory: voc, fiscal_year: 2009}
          - {scenario: s, inventory: voc, fiscal_year: 2010}
          - {scenario: s, inventory: voc, fiscal_year: 2018, carried_from_year: 2006}
          - {scenario: s, inventory: voc, fiscal_year: 2019, carried_from_year: 2018}
          - {scenario: s, inventory: voc, fiscal_year: 2020, carried_from_year: 2010}
          - {scenario: s, inventory: prtr, fiscal_year: 2004}
      - input: source('inputs', 'voc_gloss_coating_survey')
        rows:
          - {scenario: s, fiscal_year: 2005, emission_t: 100, data_year: 2005}
          - {scenario: s, fiscal_year: 2009, emission_t: 60, data_year: 2009}
          - {scenario: s, fiscal_year: 2020, emission_t: 5, data_year: 2020}
    expect:
      rows:
        - {fiscal_year: 2000, emission_t: 100, oldest_data_year: 2005, newest_data_year: 2005}
        - {fiscal_year: 2005, emission_t: 100, oldest_data_year: 2005, newest_data_year: 2005}
        - {fiscal_year: 2006, emission_t: 90, oldest_data_year: 2005, newest_data_year: 2009}
        - {fiscal_year: 2009, emission_t: 60, oldest_data_year: 2009, newest_data_year: 2009}
        - {fiscal_year: 2010, emission_t: 60, oldest_data_year: 2009, newest_data_year: 2009}
        - {fiscal_year: 2018, emission_t: 90, oldest_data_year: 2005, newest_data_year: 2009}
        - {fiscal_year: 2019, emission_t: 90, oldest_data_year: 2005, newest_data_year: 2009}
        - {fiscal_year: 2020, emission_t: 5, oldest_data_year: 2020, newest_data_year: 2020}
