models:
  - {name: cells_voc_fuel_evaporation, description: Our figures for the tables of fuel evaporation (201).}
  - {name: cells_voc_fermentation, description: Our figures for the tables of fermentation (102).}
  - name: cells_voc_biocides
    description: Our figures for the tables of pesticides (316), net antifoulants (317) and fumigants (423).
