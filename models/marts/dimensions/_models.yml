models:
  - name: dim_scenario
    description: One row per scenario that was built. A paused one is absent.
    config: {meta: {primary_key: [scenario]}}
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: parent, description: "The scenario that it starts from; null for `published`."}
      - {name: is_shipped, description: "True for `published` and `corrected`."}

  - name: dim_dataset
    description: One row per input statistic.
    config: {meta: {primary_key: [dataset]}}
    columns:
      - {name: dataset, description: "Its name, as `haishutsu datasets` lists it."}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}
      - {name: inventory, description: "`prtr`, `sewage` or `voc`."}
      - {name: publisher, description: Who publishes the statistic.}

  - name: dim_prefecture
    description: One row per prefecture, and one for what cannot be split.
    config: {meta: {primary_key: [prefecture_code]}}
    columns:
      - {name: prefecture_code, description: "{{ doc('prefecture_code') }}"}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}
      - {name: iso_code, description: "{{ doc('iso_code') }}"}
      - {name: region_ja, description: "{{ doc('region_ja') }}"}
      - {name: region_en, description: "{{ doc('region_en') }}"}

  - name: dim_medium
    description: One row per medium that a release can go to.
    config: {meta: {primary_key: [medium]}}
    columns:
      - {name: medium, description: "The medium's code."}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}

  - name: dim_prtr_estimation_method
    description: One row per way of estimating a below-threshold release.
    config: {meta: {primary_key: [estimation_method]}}
    columns:
      - {name: estimation_method, description: "{{ doc('estimation_method') }}"}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}

  - name: dim_prtr_industry
    description: One row per PRTR industry.
    config: {meta: {primary_key: [industry_code]}}
    columns:
      - {name: industry_code, description: "{{ doc('prtr_industry_code') }}"}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}

  - name: dim_prtr_source
    description: One row per source of below-threshold releases.
    config: {meta: {primary_key: [source_code]}}
    columns:
      - {name: source_code, description: "The source; `unallocated` where a year is not split by source."}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}

  - name: dim_prtr_substance
    description: One row per substance of the PRTR and sewage estimates.
    config: {meta: {primary_key: [substance_code]}}
    columns:
      - {name: substance_code, description: "{{ doc('prtr_substance_code') }}"}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}

  - name: dim_voc_industry
    description: One row per industry of the VOC inventory.
    config: {meta: {primary_key: [industry_code]}}
    columns:
      - {name: industry_code, description: "{{ doc('voc_industry_code') }}"}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}

  - name: dim_voc_source
    description: One row per source item (発生源品目) of the VOC inventory.
    config: {meta: {primary_key: [source_code]}}
    columns:
      - {name: source_code, description: "{{ doc('voc_source_code') }}"}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}
      - {name: category_code, description: "Its category, which follows the first two digits of the code."}
      - {name: category_ja, description: "{{ doc('category_ja') }}"}
      - {name: category_en, description: "{{ doc('category_en') }}"}

  - name: dim_voc_substance
    description: One row per substance, lump of substances or mixture of the VOC inventory.
    config: {meta: {primary_key: [substance_code]}}
    columns:
      - {name: substance_code, description: "{{ doc('voc_substance_code') }}"}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}
      - {name: class_code, description: "Its class: the first two digits of the code. The publisher's filing, not always chemistry's."}
      - {name: class_ja, description: "{{ doc('class_ja') }}"}
      - {name: class_en, description: "{{ doc('class_en') }}"}
      - {name: major_class_code, description: "Its major class: the first digit of the code."}
      - {name: major_class_ja, description: The major class's Japanese name.}
      - {name: major_class_en, description: The major class's English name.}
      - {name: carbon_number, description: "{{ doc('carbon_number') }}"}
