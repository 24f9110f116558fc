sources:
  - name: inputs
    tables:
      - name: voc_printing_industry_use
        description: All VOC that the printing industry uses, as its voluntary action plan reports it.
        config:
          meta:
            title_ja: 印刷産業のVOC使用量
            title_en: VOC use of the printing industry
            publisher: 日本印刷産業連合会
        columns:
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: VOC使用量}}}

      - name: voc_fountain_solution_share
        description: Share of fountain solution in the printing industry's use of VOC.
        config:
          meta:
            title_ja: 湿し水の割合
            title_en: Share of fountain solution
            publisher: 日本印刷産業連合会
        columns:
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 湿し水の割合}}

      - name: voc_fountain_solution_emission_factor
        description: Share of the alcohol in fountain solution that reaches the air.
        config:
          meta:
            title_ja: 湿し水の排出係数
            title_en: Emission factor of fountain solution
            publisher: 環境省
        columns:
          - name: emission_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}
