-- Our figures for the VOC inventory's table of prefectures.
{{ cells('voc-fy2017', '7-9', ref('voc_by_prefecture'), ['prefecture_code', 'fiscal_year'], 'sum(emission_t)') }}
