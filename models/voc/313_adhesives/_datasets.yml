sources:
  - name: inputs
    tables:
      - name: voc_adhesive_solvent_use
        description: Solvent that goes into adhesives, other than those for laminating. A missing row is zero.
        config:
          meta:
            title_ja: 接着剤の製造に係るVOC使用量
            title_en: Solvent used in adhesives
            statistic: 日本接着剤工業会調べ、塩素系溶剤の用途別需要
            publisher: 日本接着剤工業会・クロロカーボン衛生協会
            role: activity
            source_code: "313"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_adhesive_emission_factor
        description: The share of the solvent in adhesives that reaches the air.
        config:
          meta:
            title_ja: 接着剤の大気排出係数
            title_en: Emission factor of adhesives
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表313-14
            publisher: 環境省
            role: factor
            source_code: "313"
        columns:
          - name: factor_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}

      - name: voc_adhesive_shipments
        description: >
          Adhesives shipped to each demand field. They split the solvent and do not change its total. A missing row is
          zero.
        config:
          meta:
            title_ja: 接着剤種類別・需要分野別出荷量
            title_en: Shipments of adhesives by type and demand field
            statistic: 日本接着剤工業会調べ
            publisher: 日本接着剤工業会
            role: share
            source_code: "313"
        columns:
          - {name: adhesive_type, data_type: text, config: {meta: {code_list: voc_adhesive_types}}}
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_adhesive_fields}}}
          - {name: shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 出荷量}}}

      - name: voc_adhesive_contents
        description: The VOC content of an adhesive type in a demand field. A missing row is zero.
        config:
          meta:
            title_ja: 接着剤種類別・需要分野別VOC含有率
            title_en: VOC content of adhesives
            statistic: 接着剤種類別・需要分野別VOC含有率
            publisher: 日本接着剤工業会
            role: share
            source_code: "313"
        columns:
          - {name: adhesive_type, data_type: text, config: {meta: {code_list: voc_adhesive_types}}}
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_adhesive_fields}}}
          - name: content_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: VOC含有率}}

      - name: voc_adhesive_compositions
        description: >
          The components of an adhesive's VOC content, scaled to 100 %. The shares are printed. Our text of table 313-8
          lacks its column headings, so each component's group is the one that best fits tables 313-9 and 313-11.
        config:
          meta:
            title_ja: 接着剤に含まれるVOCの成分構成比
            title_en: Components of the solvent in adhesives
            statistic: 接着剤種類別・需要分野別VOC含有率
            publisher: 日本接着剤工業会
            role: share
            source_code: "313"
        columns:
          - {name: adhesive_type, data_type: text, config: {meta: {code_list: voc_adhesive_types}}}
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_adhesive_fields}}}
          - {name: component, data_type: text, config: {meta: {code_list: voc_adhesive_components}}}
          - name: solvent_group
            data_type: text
            config: {meta: {code_list: voc_adhesive_solvent_groups, is_value: true}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}

      - name: voc_adhesive_substance_groups
        description: >
          The solvent groups whose demand fields a substance follows. Unidentified solvent has two. A substance with
          none, such as dichloromethane, follows the sum of the others.
        config:
          meta:
            title_ja: 接着剤に含まれる物質と物質グループの対応
            title_en: Solvent groups of each substance
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表313-10
            publisher: 環境省
            role: constant
            source_code: "313"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: solvent_group, data_type: text, config: {meta: {code_list: voc_adhesive_solvent_groups}}}

      - name: voc_adhesive_field_industries
        description: The industry of each demand field of adhesives that has no rows in `voc_adhesive_sector_output`.
        config:
          meta:
            title_ja: 接着剤の需要分野と業種の対応
            title_en: Industry of each demand field of adhesives
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表313-3、表313-12
            publisher: 環境省
            role: constant
            source_code: "313"
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_adhesive_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, is_value: true}}}

      - name: voc_adhesive_sector_output
        description: >
          Adhesives that each sector of the input-output table buys, for the demand fields that span several industries.
          A sector's code begins with the year of its classification, since the 2011 table reuses codes for other
          sectors.
        config:
          meta:
            title_ja: 接着剤の産出先別生産者価格
            title_en: Output of adhesives by sector
            statistic: 産業連関表
            publisher: 総務省
            role: share
            source_code: "313"
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_adhesive_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - {name: sector_code, data_type: text, config: {meta: {code_list: voc_adhesive_sectors}}}
          - name: output_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 生産者価格}}

      - name: voc_adhesive_field_shipments
        description: >
          Adhesives shipped to each demand field but laminating. It feeds no result, and is kept to check the totals of
          table 313-6. To move the split by industry, change `voc_adhesive_shipments`.
        config:
          meta:
            title_ja: 接着剤需要分野別出荷量
            title_en: Shipments of adhesives by demand field
            statistic: 接着剤実態調査報告書
            publisher: 日本接着剤工業会
            role: constant
            source_code: "313"
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_adhesive_fields}}}
          - name: shipments_thousand_t
            data_type: double precision
            config: {meta: {unit: thousand_t, min: 0, title_ja: 出荷量}}
