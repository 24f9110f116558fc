sources:
  - name: inputs
    tables:
      - name: voc_asphalt_cold_mix_production
        description: Production of cold mix, the paving mix that is made with cutback asphalt.
        config:
          meta:
            title_ja: 常温合材生産量
            title_en: Production of cold asphalt mix
            statistic: アスファルト合材統計年報
            publisher: 日本アスファルト合材協会
            role: activity
            source_code: "326"
        columns:
          - name: production_thousand_t
            data_type: double precision
            config: {meta: {unit: thousand_t, min: 0, title_ja: 生産量}}

      - name: voc_asphalt_mix_production
        description: Production of all asphalt mix, hot and cold.
        config:
          meta:
            title_ja: アスファルト合材総生産量
            title_en: Production of asphalt mix
            statistic: アスファルト合材統計年報
            publisher: 日本アスファルト合材協会
            role: factor
            source_code: "326"
        columns:
          - name: production_thousand_t
            data_type: double precision
            config: {meta: {unit: thousand_t, min: 0, title_ja: 生産量}}

      - name: voc_asphalt_consumption
        description: Asphalt consumed in construction.
        config:
          meta:
            title_ja: アスファルト消費量
            title_en: Consumption of asphalt
            statistic: 主要建設資材月別需要予測
            publisher: 国土交通省
            role: factor
            source_code: "326"
        columns:
          - name: consumption_thousand_t
            data_type: double precision
            config: {meta: {unit: thousand_t, min: 0, title_ja: 消費量}}

      - name: voc_asphalt_emission_factor
        description: >
          VOC per tonne of cutback asphalt: the tier 2 default of the EMEP/EEA guidebook of 2016.
        config:
          meta:
            title_ja: カットバックアスファルトの排出係数
            title_en: Emission factor of cutback asphalt
            statistic: EMEP/EEA air pollutant emission inventory guidebook 2016
            publisher: 欧州環境機関
            role: factor
            source_code: "326"
        columns:
          - name: factor_kg_per_t
            data_type: double precision
            config: {meta: {unit: kg_per_t, min: 0, max: 1000, title_ja: 排出係数}}
