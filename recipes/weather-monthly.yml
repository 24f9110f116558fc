title: 気象庁 過去の気象データ・ダウンロード, 月別値
datasets: [voc_monthly_temperatures]
signature: [ダウンロードした時刻*, 平均気温(℃)]
header: {at: 平均気温(℃), above: 1}
keys:
  prefecture_code: {across: 1}
  month: [年月, 月]
values:
  temperature_degc: 平均気温(℃)
ignore: [均質番号, 現象なし情報]
# 8 is a normal figure, and 5 one with a few days missing.
flags: {column: 品質情報, good: [8, 5]}
year: [年, 年月]
