models:
  - {name: cells_prtr_shares, description: "Our figures for the FY2005 report, and for tables 1-121 to 1-129 of FY2006."}
  - {name: cells_prtr_results, description: "Our figures for tables 1-118, 1-119 and 1-130 to 1-134 of the FY2006 report."}
  - {name: cells_prtr_fuel_rubber_feedstock, description: Our figures for tables 1-79 to 1-96 of the FY2006 report.}
  - {name: cells_prtr_handling_survey, description: Our figures for tables 1-106 to 1-117 of the FY2006 report.}
