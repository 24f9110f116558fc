models:
  - {name: cells_voc_minor_sources, description: "Our figures for the working tables of sources 326, 327, 328, 335 and 411."}
