# For any dataset by prefecture. --column chooses the indicator.
title: 統計センター SSDSE-B 県別推移データ
signature: [年度, 地域コード, 都道府県, R01000]
header: 地域コード
keys:
  prefecture_code: [地域コード, 都道府県]
year: 年度
