models:
  - name: cells_prtr_adhesives
    description: Our figures for tables 1-24 to 1-33 of the FY2006 report.
  - name: cells_prtr_cleaners
    description: Our figures for tables 1-54 to 1-66 of the FY2006 report.
  - name: cells_prtr_fuel_rubber_feedstock
    description: Our figures for tables 1-79 to 1-96 of the FY2006 report.
  - name: cells_prtr_fy2004
    description: Our figures for tables 1, 2, 4, 5 and 7 of the FY2004 report.
  - name: cells_prtr_handling_survey
    description: Our figures for tables 1-106 to 1-117 of the FY2006 report.
  - name: cells_prtr_ink
    description: Our figures for tables 1-40 to 1-47 and 1-51 of the FY2006 report, and its text.
  - name: cells_prtr_paint
    description: Our figures for tables 1-07 to 1-16, 1-20, 1-21 and 1-100 to 1-103 of the FY2006 report.
  - name: cells_prtr_product_releases
    description: Our figures for the FY2006 report's results of paint, adhesives, ink and cleaners, in both years.
  - name: cells_prtr_results
    description: Our figures for tables 1-118, 1-119 and 1-130 to 1-134 of the FY2006 report.
  - name: cells_prtr_shares
    description: Our figures for the FY2005 report, and for tables 1-121 to 1-129 of FY2006.
