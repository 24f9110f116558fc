models:
  - {name: cells_voc_paint, description: "Our figures for the intermediate tables of source 311, paint."}
  - {name: cells_voc_ink, description: "Our figures for the intermediate tables of source 312, printing ink."}
  - {name: cells_voc_adhesives, description: "Our figures for the intermediate tables of source 313, adhesives."}
  - {name: cells_voc_field_summaries, description: Our figures for the summary sheets of sources 311 to 313.}
