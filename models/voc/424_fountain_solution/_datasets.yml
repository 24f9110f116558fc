sources:
  - name: inputs
    tables:
      - name: voc_printing_industry_use
        description: All VOC that the printing industry uses, as its voluntary action plan reports it.
        config:
          meta:
            title_ja: 印刷産業のVOC使用量
            title_en: VOC use of the printing industry
            statistic: VOC排出抑制自主行動計画及び実施状況
            publisher: 日本印刷産業連合会
            role: activity
            source_code: "424"
        columns:
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: VOC使用量}}}

      - name: voc_fountain_solution_share
        description: Share of fountain solution in the printing industry's use of VOC.
        config:
          meta:
            title_ja: 湿し水の割合
            title_en: Share of fountain solution
            statistic: VOC排出抑制自主行動計画及び実施状況
            publisher: 日本印刷産業連合会
            role: factor
            source_code: "424"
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
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表424-1
            publisher: 環境省
            role: factor
            source_code: "424"
        columns:
          - name: emission_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}
