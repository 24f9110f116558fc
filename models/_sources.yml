# What the loader keeps beside the datasets. Those are declared in the `_datasets.yml` next to their models.
sources:
  - name: inputs
    description: Every dataset in every scenario, rebuilt from the shipped data and the log of users' changes.
    tables:
      - name: scenarios
        description: One row per scenario that is not paused, with the datasets that its log loads or scales.
      - name: years
        description: One row per scenario, inventory and open fiscal year, with the year that it was carried from.
      - name: code_lists
        description: One row per code of every list, shipped or added by a user, with its Japanese and English names.
      - name: datasets
        description: One row per declared dataset, with its titles and its publisher.
      - name: provenance
        description: The number of rows of each dataset, by scenario, fiscal year, basis and origin.
  - name: printed
    description: The results that the reports print. Only the reconciliation reads them.
    tables:
      - name: cells
        description: One row per printed figure, with its keys, its digits as printed, and its unit.
