models:
  - {name: cells_prtr_fy2004, description: "Our figures for tables 1, 2, 4, 5 and 7 of the FY2004 report."}
