models:
  - name: fiscal_years
    description: One row per scenario, inventory and open fiscal year. PRTR FY2005 is open but has no results by industry and substance.
    config:
      meta: {primary_key: [scenario, inventory, fiscal_year], references: {scenario: dim_scenario}}
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: inventory, description: "`prtr`, `sewage` or `voc`."}
      - {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - {name: carried_from_year, description: "The year whose inputs a user's added year began with; null for a shipped year."}

  - name: input_provenance
    description: >
      One row per scenario, year, dataset, basis and origin. Rows with basis `carried` are still an earlier year's figures.
    config:
      meta:
        primary_key: [scenario, fiscal_year, dataset, basis, origin]
        references: {scenario: dim_scenario, dataset: dim_dataset}
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - {name: dataset, description: The input statistic.}
      - name: basis
        description: >
          `printed` (a statistic in the report), `quoted` (a printed result), `implied` (solved from printed results),
          `stand_in` (our approximation), `loaded` (loaded or scaled by a user) or `carried` (copied from another year).
      - {name: origin, description: "The report and table, or the user's file."}
      - {name: row_count, description: How many of the dataset's rows come from there.}
