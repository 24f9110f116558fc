models:
  - name: fiscal_years
    description: One row per scenario, inventory and open fiscal year. PRTR FY2005 is open but has no results by industry and substance.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, inventory, fiscal_year]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: inventory, data_type: text, description: "`prtr`, `sewage` or `voc`."}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: carried_from_year, data_type: integer, description: "The year whose inputs a user's added year began with, or the earlier end of an interpolated year; null for a shipped year."}

  - name: input_provenance
    description: >
      One row per scenario, year, dataset, basis and origin. Rows with basis `carried` are still an earlier year's figures.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, dataset, basis, origin]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [dataset], expression: inventory.dim_dataset}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: dataset, data_type: text, description: The input statistic.}
      - name: basis
        data_type: text
        description: >
          `printed` (a statistic in the report), `quoted` (a printed result), `implied` (solved from printed results),
          `stand_in` (our approximation), `loaded` (loaded or scaled by a user), `carried` (copied from another year) or
          `interpolated` (on the line between two years).
      - {name: origin, data_type: text, description: "The report and table, or the user's file."}
      - {name: row_count, data_type: integer, description: How many of the dataset's rows come from there.}
      - name: data_year
        data_type: integer
        description: >
          The year of the statistic; of several among these rows, the oldest. A value that was carried, scaled or
          loaded back unchanged keeps its data year, and an interpolated one has that of its older end.
