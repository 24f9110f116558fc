title: 統計センター SSDSE-A 市区町村データ
datasets: [municipal_indicators]
signature: [SSDSE-A-*, 地域コード, 市区町村]
header: {at: SSDSE-A-*, to: 地域コード}
keys:
  municipality_code: {column: 地域コード, prefix: R, new_names: 市区町村}
  indicator_code: {across: 1}
values:
  indicator_amount: "*"
reference_year: {across: 2}
# It has many more indicators than the split uses.
skip_unknown: true
