models:
  - name: dim_scenario
    description: One row per scenario that was built. A paused one is absent.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario]}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: parent, data_type: text, description: "The scenario that it starts from; null for `published`."}
      - {name: is_shipped, data_type: boolean, description: "True for `published` and `corrected`."}

  - name: dim_dataset
    description: One row per input statistic.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [dataset]}
    columns:
      - {name: dataset, data_type: text, description: "Its name, as `haishutsu datasets` lists it."}
      - {name: inventory, data_type: text, description: "`prtr`, `sewage` or `voc`."}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}
      - {name: publisher, data_type: text, description: Who publishes the statistic.}

  - name: dim_prefecture
    description: One row per prefecture, and one for what cannot be split.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [prefecture_code]}
    columns:
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}
      - {name: iso_code, data_type: text, description: "{{ doc('iso_code') }}"}
      - {name: region_ja, data_type: text, description: "{{ doc('region_ja') }}"}
      - {name: region_en, data_type: text, description: "{{ doc('region_en') }}"}

  - name: dim_medium
    description: One row per medium that a release can go to.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [medium]}
    columns:
      - {name: medium, data_type: text, description: "The medium's code."}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}

  - name: dim_prtr_estimation_method
    description: One row per way of estimating a below-threshold release.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [estimation_method]}
    columns:
      - {name: estimation_method, data_type: text, description: "{{ doc('estimation_method') }}"}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}

  - name: dim_prtr_industry
    description: One row per PRTR industry.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [industry_code]}
    columns:
      - {name: industry_code, data_type: text, description: "{{ doc('prtr_industry_code') }}"}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}

  - name: dim_prtr_source
    description: One row per source of below-threshold releases.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [source_code]}
    columns:
      - {name: source_code, data_type: text, description: "The source; `unallocated` where a year is not split by source."}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}

  - name: dim_prtr_substance
    description: One row per substance of the PRTR and sewage estimates.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [substance_code]}
    columns:
      - {name: substance_code, data_type: text, description: "{{ doc('prtr_substance_code') }}"}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}
      - {name: cas_number, data_type: text, description: "{{ doc('cas_number') }}"}

  - name: dim_voc_industry
    description: One row per industry of the VOC inventory.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [industry_code]}
    columns:
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}

  - name: dim_voc_source
    description: One row per source item (発生源品目) of the VOC inventory.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [source_code]}
    columns:
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}
      - {name: category_code, data_type: text, description: "Its category, which follows the first two digits of the code."}
      - {name: category_ja, data_type: text, description: "{{ doc('category_ja') }}"}
      - {name: category_en, data_type: text, description: "{{ doc('category_en') }}"}

  - name: dim_voc_substance
    description: One row per substance, lump of substances or mixture of the VOC inventory.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [substance_code]}
    columns:
      - {name: substance_code, data_type: text, description: "{{ doc('voc_substance_code') }}"}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}
      - {name: class_code, data_type: text, description: "Its class: the first two digits of the code. The publisher's filing, not always chemistry's."}
      - {name: class_ja, data_type: text, description: "{{ doc('class_ja') }}"}
      - {name: class_en, data_type: text, description: "{{ doc('class_en') }}"}
      - {name: major_class_code, data_type: text, description: "Its major class: the first digit of the code."}
      - {name: major_class_ja, data_type: text, description: The major class's Japanese name.}
      - {name: major_class_en, data_type: text, description: The major class's English name.}
      - {name: carbon_number, data_type: integer, description: "{{ doc('carbon_number') }}"}
      - {name: cas_number, data_type: text, description: "{{ doc('cas_number') }}"}
