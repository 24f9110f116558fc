title: 国税庁 統計年報 8-3 (1) 製成数量
datasets: [voc_liquor_production]
signature: [製成数量等, 手持数量, 清酒]
header: {at: 製成数量等}
rows:
  to: 合計*
  # Sake has a second figure in brackets, as if it were 20 % alcohol.
  skip: {製成数量等 > 計: "(*"}
keys:
  product: 区分
values:
  production_thousand_kl: 製成数量等 > 計
year: {cell: 調査期間*}
# The total of FY2007 is 14 kL more than its rows, of 8.8 million.
totals_within_ppm: 5
