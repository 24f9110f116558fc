# For any dataset by prefecture. --column chooses the indicator, unless its header is the dataset's own title.
title: e-Stat, a table by prefecture such as 社会・人口統計体系
signature: [地域 コード, 地域, /項目]
header: 地域 コード
rows:
  # Cities stand among the prefectures. A spreadsheet may have dropped the zeros in front.
  only: {地域 コード: ["##000", "#000", "0"]}
keys:
  prefecture_code: [地域 コード, 地域]
year:
  column: [調査年, 時間軸(年度次), 時間軸(年次)]
  cell: ["調査年:", "時間軸*:"]
