models:
  - {name: cells_voc_cleaners, description: Our figures for the intermediate tables of industrial cleaners (331).}
  - {name: cells_voc_dry_cleaning, description: Our figures for the intermediate tables of dry cleaning (332).}
  - {name: cells_voc_paint_remover, description: Our figures for the intermediate tables of paint remover (333).}
  - {name: cells_voc_thinner, description: "Our figures for the intermediate tables of cleaning thinner (334), and table 4-26."}
  - {name: cells_voc_reagents, description: Our figures for the intermediate tables of reagents (341).}
