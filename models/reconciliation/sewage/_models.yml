models:
  - name: cells_sewage_inflow
    description: Our figures for tables 22-06 to 22-13 and 22-22 of the sewage report.
  - name: cells_sewage_rates
    description: Our figures for tables 22-03, 22-04 and 22-14 to 22-20 of the sewage report.
  - name: cells_sewage_releases
    description: Our figures for table 22-21 of the sewage report.
