models:
  - {name: cells_voc_fuel_evaporation, description: Our figures for the tables of fuel evaporation (201).}
