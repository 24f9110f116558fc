models:
  - {name: cells_voc_chemicals, description: Our figures for the intermediate tables of VOC source 101.}
  - {name: cells_voc_psa, description: Our figures for the intermediate tables of VOC source 314.}
  - {name: cells_voc_rubber, description: Our figures for the intermediate tables of VOC source 322.}
  - name: cells_voc_plans
    description: Our figures for the intermediate tables of VOC sources 104, 315, 324 and 325, and the summaries of 314 and 315.
