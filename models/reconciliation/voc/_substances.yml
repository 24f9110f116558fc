models:
  - {name: cells_voc_speciation, description: Our figures for the sources' results after decomposition and for the thinner analyses.}
  - {name: cells_voc_national, description: Our figures for the national tables of chapter 7 and for annex 1.}
  - {name: cells_voc_ozone, description: Our figures for the tables of ozone formation potential.}
  - {name: cells_voc_editions, description: Our figures for the sources that this edition revised and for annex 3.}
