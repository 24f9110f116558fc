title: 総務省・経済産業省 経済センサス, 産業(中分類)別の事業所数及び従業者数
# As an indicator, --column chooses between establishments and employees.
datasets: [establishments, voc_prefecture_indicators]
signature: [地域識別コード, 地域区分, 産業中分類, 表章項目]
header: {at: 表章項目, to: 地域識別コード}
rows:
  # Cities stand among the prefectures, and divisions among their major groups.
  only: {地域区分: "##000*", 産業中分類: "##*"}
keys:
  prefecture_code: 地域区分
  industry_code: 産業中分類
classification: jsic
year: {cell: "*経済センサス*"}
