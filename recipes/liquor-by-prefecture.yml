title: 国税庁 統計年報 8-3 (3) 都道府県別の製成数量
datasets: [voc_prefecture_indicators]
signature: ["*都道府県別の製成数量", 製成数量等]
header: {at: 製成数量等}
rows: {to: 全国計*}
keys:
  # The header spans the tax bureau, the prefecture and its English name.
  prefecture_code: B
  industry_code: {fixed: "10"}
values:
  indicator_amount: [製成数量等 > 合計, 製成数量等 > 計]
# This sheet states no year. The one before it does.
year: {cell: 調査期間*}
