models:
  - name: cells_voc_adhesives
    description: Our figures for the intermediate tables of source 313, adhesives.
  - name: cells_voc_biocides
    description: Our figures for the tables of pesticides (316) and fumigants (423).
  - name: cells_voc_chemicals
    description: Our figures for the intermediate tables of VOC source 101.
  - name: cells_voc_cleaners
    description: Our figures for the intermediate tables of industrial cleaners (331).
  - name: cells_voc_dry_cleaning
    description: Our figures for the intermediate tables of dry cleaning (332).
  - name: cells_voc_editions
    description: Our figures for the sources that this edition revised and for annex 3.
  - name: cells_voc_fermentation
    description: Our figures for the tables of fermentation (102).
  - name: cells_voc_fuel_evaporation
    description: Our figures for the tables of fuel evaporation (201).
  - name: cells_voc_ink
    description: Our figures for the intermediate tables of source 312, printing ink.
  - name: cells_voc_minor_sources
    description: Our figures for the working tables of sources 326, 327, 328, 335 and 411.
  - name: cells_voc_national
    description: Our figures for the national tables of chapter 7 and for annex 1.
  - name: cells_voc_ozone
    description: Our figures for the tables of ozone formation potential.
  - name: cells_voc_paint
    description: Our figures for the intermediate tables of source 311, paint.
  - name: cells_voc_paint_remover
    description: Our figures for the intermediate tables of paint remover (333).
  - name: cells_voc_plans
    description: Our figures for the intermediate tables of VOC sources 104, 315, 324 and 325.
  - name: cells_voc_prefectures
    description: Our figures for table 7-9 of the VOC inventory.
  - name: cells_voc_psa
    description: Our figures for the intermediate tables of VOC source 314.
  - name: cells_voc_reagents
    description: Our figures for the intermediate tables of reagents (341).
  - name: cells_voc_results
    description: Our figures for the result table that closes each source's section of the VOC inventory.
  - name: cells_voc_rubber
    description: Our figures for the intermediate tables of VOC source 322.
  - name: cells_voc_speciation
    description: Our figures for the sources' results after decomposition and for the thinner analyses.
  - name: cells_voc_summaries
    description: Our figures for the summary sheets of the VOC sources.
  - name: cells_voc_thinner
    description: Our figures for the intermediate tables of cleaning thinner (334), and table 4-26.
