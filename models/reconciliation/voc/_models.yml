models:
  - {name: cells_voc_results, description: Our figures for the result table that closes each source's section of the VOC inventory.}
  - {name: cells_voc_prefectures, description: Our figures for table 7-9 of the VOC inventory.}
