-- The names of the two ways to estimate a below-threshold release. No dataset has this key, so it has no code list.
select 'by_source' as estimation_method, '排出源別の推計' as name_ja, 'By source' as name_en
union all
select
    'by_average_handling' as estimation_method,
    '平均取扱量等に基づく推計' as name_ja,
    'From average amounts handled' as name_en
