"""One small table for each kind that the reader takes, and for each kind of fault that it refuses."""

SALES = [(2018, "01", 2311.3), (2018, "13", 586.5)]
TWO_YEARS = [(2017, "01", 10), (2017, "13", 20), (2018, "01", 30), (2018, "13", 40)]
SITES = [(2018, "01", "1200", 1), (2018, "01", "1300", 2), (2018, "13", "1200", 30), (2018, "13", "1300", 40)]
REGIONS = [(2018, "01", 100), (2018, "02", 20), (2018, "03", 30), (2018, "13", 400), (2018, "14", 500)]
TOLUENE = [(2018, "13", "227", 1)]
FY2018 = {"year": 2018}
ESTABLISHMENTS = {"dataset": "establishments", "year": 2018}
COVERAGE = {"dataset": "sewerage_population_coverage", "year": 2018}
TEMPERATURES = {"dataset": "voc_monthly_temperatures"}
AREAS = {"dataset": "sewage_sewer_areas", "year": 2018}
TRANSFERS = {"dataset": "sewage_reported_transfers", "year": 2018}
QUOTED = {"dataset": "voc_quoted_emissions", "year": 2018}
RELEASES = {"dataset": "prtr_reported_releases_by_medium", "year": 2018}
LIQUORS = {"dataset": "voc_liquor_production", "year": 2018}
CONTROLS = {"dataset": "voc_controls", "year": 2018}
SSDSE = (
    "SSDSE-A-2025,Prefecture,Municipality,A1101,A110101,C2108 / ,,年度,2020,2020,2021 / "
    "地域コード,都道府県,市区町村,総人口,総人口（男）,事業所数（民営） / "
    "R13206,東京都,府中市,260,130,7 / R34208,広島県,府中市,37,18,2"
)
THREE_SITES = "県,業種,事業所数 / 北海道,1200,1 / 北海道,1300,2 / 東京,1200,3"
TWELVE_MONTHS = " / ".join(f"東京,{2018 + (month < 4)}年{month}月,{month}" for month in range(1, 13))


def lines(text):
    return text.replace(" / ", "\n") + "\n"


READ_AS_SALES = {
    "spaced headers": "Prefecture code,ＦＩＳＣＡＬ　ＹＥＡＲ,Sales (千kL) / 1,FY2018,2311.3 / 13,H30,586.5",
    "romanised names": "Prefecture,Year,Sales / Hokkaidō,2018,2311.3 / Toukyou-to,2018,586.5",
    "area codes": "団体コード,年度,販売量 / 10006,2018,2311.3 / 130001,2018,586.5",
    "codes that became floats": "code,year,value / 1.0,2018.0,2311.3 / 13.0,2018.0,586.5",
    "footnote marks on names": "都道府県,年度,販売量 / ※北海道,2018,2311.3 / 東京都(注1),2018,586.5",
    "two languages": "都道府県 Prefecture,年度,販売量 Sales / 北海道 Hokkaido,2018,2311.3 / 東京 Tokyo,2018,586.5",
    "a year under an unknown header": "都道府県,集計年,販売量 / 北海道,2018,2311.3 / 東京都,2018,586.5",
    "a year in the metadata": "年度,2018 / 都道府県,販売量 / 北海道,2311.3 / 東京都,586.5",
    "a unit joined to the header": "年度,都道府県,販売量kL / 2018,北海道,2311300 / 2018,東京都,586500",
    "a unit in a second header row": "年度,都道府県,販売量 / ,,kL / 2018,北海道,2311300 / 2018,東京都,586500",
    "a unit in the title": "Gasoline sales in kL / year,prefecture,sales / 2018,01,2311300 / 2018,13,586500",
    "a unit in a footnote": "年度,都道府県,販売量 / 2018,北海道,231.13 / 2018,東京都,58.65 / 注）単位は万kLである。",
    "a unit in a column": "年度,都道府県,販売量,単位 / 2018,北海道,2311300,㎘ / 2018,東京都,586.5,千kL",
    "a unit in each cell": "年度,都道府県,販売量 / 2018,北海道,2311300 kL / 2018,東京都,586.5千kL",
    "a list of units": "(単位:kL、%) / 年度,都道府県,販売量,前年比 / 2018,北海道,2311300,99 / 2018,東京都,586500,98",
    "a comparison beside it": "平成30年度 / 都道府県,数量,平成29年度比 / 北海道,2311.3,99 / 東京都,586.5,98",
    "prefectures across the top": "年度,全国,北海道,東京都 / 平成30年度,2897.8,2311.3,586.5",
    "codes and names across the top": ",01,13 / 年度,北海道,東京都 / 2018,2311.3,586.5",
    "a total with no label": "prefecture_code,fiscal_year,sales / 01,2018,2311.3 / 13,2018,586.5 / ,2018,2897.8",
    "a total labelled in the year's column": "year,prefecture,sales / 2018,01,2311.3 / 2018,13,586.5 / Total,,2897.8",
    "a table folded into two panels": "FY2018 / 都道府県,販売量,,都道府県,販売量 / 北海道,2311.3,,東京都,586.5",
    "a header repeated on a new page": "FY2018 / 都道府県,販売量 / 北海道,2311.3 / 都道府県,販売量 / 東京都,586.5",
    "dots for thousands": "prefecture;year;sales / 1;2018;2.311,3 / 13;2018;586,5",
    "a table in Markdown": "|prefecture|year|sales| / |---|---|---| / |01|2018|2311.3| / |13|2018|586.5|",
    "columns lined up with spaces": "prefecture  year  sales / Hokkaido    2018    2311.3 / Tokyo   2018   586.5",
    "a citation beside each row": "prefecture,year,sales,source / 01,2018,2311.3,METI / 13,2018,586.5,METI",
    "a portal's export with annotations": (
        "時間軸（年度次） コード,時間軸（年度次） 補助コード,時間軸（年度次）,"
        "地域 コード,地域 補助コード,地域,/項目,"
        "H5501_ガソリン販売量【kL】,注釈 / 2018100000,,2018年度,00000,,全国,,2897800, / "
        "2018100000,,2018年度,01000,,北海道,,2311300,† / "
        "2018100000,,2018年度,13000,,東京都,,586500,"
    ),
}

READ = {
    **{kind: (text, {}, SALES) for kind, text in READ_AS_SALES.items()},
    "indicators under one another": (
        "tab_code,表章項目,area_code,地域,time_code,時間軸,unit,value,annotation / "
        "1,販売量,01000,北海道,2018100000,2018年度,kL,2311300, / 2,給油所数,01000,北海道,2018100000,2018年度,所,9, / "
        "1,販売量,13000,東京都,2018100000,2018年度,kL,586500,",
        {"column": "販売量"},
        SALES,
    ),
    "a column chosen by its letter": ("県,a,b / 北海道,1,2311.3 / 東京都,2,586.5", {"column": "C", **FY2018}, SALES),
    "--unit against the header": ("県,販売量(kL) / 北海道,2311.3 / 東京都,586.5", {"unit": "千kL", **FY2018}, SALES),
    "years across with a total column": (
        "県,H29,2018年度(速報),合計 / 北海道,10,30,40 / 東京都,20,40,60",
        {},
        TWO_YEARS,
    ),
    "years over measures": (
        "都道府県,平成29年度,,平成30年度, / ,販売量,構成比,販売量,構成比 / 北海道,10,33,30,43 / 東京都,20,67,40,57",
        {},
        TWO_YEARS,
    ),
    "products over years": (
        ",ガソリン,,軽油, / 都道府県,2017,2018,2017,2018 / 北海道,10,30,1,3 / 東京都,20,40,2,4",
        {},
        TWO_YEARS,
    ),
    "a unit at the top right": (",,(kL) / 県,2017,2018 / 北海道,10000,30000 / 東京都,20000,40000", {}, TWO_YEARS),
    "years as headings": (
        "県,販売量 / 平成29年度 / 北海道,10 / 東京都,20 / 平成30年度 / 北海道,30 / 東京都,40",
        {},
        TWO_YEARS,
    ),
    "years printed once": ("年度,県,販売量 / 2017,北海道,10 / ,東京都,20 / 2018,北海道,30 / ,東京都,40", {}, TWO_YEARS),
    "a total over years": ("年度,北海道,東京都,計 / 2017,10,20,30 / 2018,30,40,70 / 合計,40,60,100", {}, TWO_YEARS),
    "one year picked from two": (
        "year,prefecture,sales / 2017,1,10 / 2017,13,20 / 2018,1,30 / 2018,13,40",
        FY2018,
        TWO_YEARS[2:],
    ),
    "subtotals by region": (
        "県,販売量 / 北海道,100 / 青森,20 / 岩手,30 / 東北計,50 / 東京,400 / 神奈川,500 / 関東計,900 / 全国計,1050",
        FY2018,
        REGIONS,
    ),
    "Hokkaido as its own region": (
        "県,販売量 / 北海道,100 / 北海道,100 / 青森,20 / 岩手,30 / 東北,50 / 東京,400 / 神奈川,500 / 関東,900",
        FY2018,
        REGIONS,
    ),
    "a column of regions": (
        "地域,県名,販売量 / 北海道,,100 / 東北,青森,20 / ,岩手,30 / ,計,50 / "
        "関東,東京,400 / ,神奈川,500 / ,計,900 / 合計,,1050",
        FY2018,
        REGIONS,
    ),
    "a total off by rounding": ("県,販売量 / 北海道,2311.3 / 東京,586.5 / 合計,2897.9", FY2018, SALES),
    "industries across with totals": (
        "都道府県,1200,1300,合計 / 北海道,1,2,3 / 東京都,30,40,70 / 全国,31,42,73",
        ESTABLISHMENTS,
        SITES,
    ),
    "prefectures across beside industries": (
        "コード,産業分類,北海道,東京都 / 1200,食料品,1,30 / 1300,飲料・たばこ・飼料製造業,2,40",
        ESTABLISHMENTS,
        SITES,
    ),
    "an outer key printed once": (
        "都道府県,業種,事業所数 / 北海道,1200,1 / ,1300,2 / ,小計,3 / 東京都,1200,30 / 〃,1300,40 / "
        ",小計,70 / 合計,,73",
        ESTABLISHMENTS,
        SITES,
    ),
    "a dash for none": ("県,販売量 / 北海道,－ / 東京,5", FY2018, [(2018, "01", 0), (2018, "13", 5)]),
    "a national rate": (
        "県,普及率(%) / 全国,79.3 / 東京,99.5% / 徳島,18.1",
        COVERAGE,
        [(2018, "13", 99.5), (2018, "36", 18.1)],
    ),
    "fractions for percentages": ("県,普及率 / 東京,0.995", {"unit": "fraction", **COVERAGE}, [(2018, "13", 99.5)]),
    "months across with a mean": (
        "FY2018 (℃) / 都道府県,1月,Feb,年平均 / 北海道,△3.6,▲3.0,-3.3",
        TEMPERATURES,
        [(2018, "01", "1", -3.6), (2018, "01", "2", -3.0)],
    ),
    "months with their calendar years": (
        "年月,北海道,東京都 / 2019年1月,-3,5.6",
        TEMPERATURES,
        [(2018, "01", "1", -3), (2018, "13", "1", 5.6)],
    ),
    "two measures in their own units": (
        "都道府県,処理区域面積(km²),予定処理面積(ha) / 東京都,1.5,200",
        AREAS,
        [(2018, "13", 200, 150)],
    ),
    "all industries for an optional key": (
        "prefecture,source,industry,reduction (%) / Chiba,201,all,30 / Chiba,311,23,30",
        {"dataset": "voc_controls", **FY2018},
        [(2018, "12", "201", None, None, 30, None, None), (2018, "12", "311", "23", None, 30, None, None)],
    ),
    "a control for one substance": (
        "都道府県,発生源品目,物質,値 / 埼玉,331,ジクロロメタン,30",
        CONTROLS,
        [(2018, "11", "331", None, "62-01-02", 30, None, None)],
    ),
    "controls with years across": (
        "都道府県,発生源品目,2018 / 埼玉,331,30",
        {"dataset": "voc_controls"},
        [(2018, "11", "331", None, None, 30, None, None)],
    ),
    "a constant with years across": (
        ",2017,2018 / 排出係数(g/t),4500,4600",
        {"dataset": "voc_asphalt_emission_factor"},
        [(2017, 4.5), (2018, 4.6)],
    ),
    "substances by name": (
        "都道府県,対象化学物質,移動量(t) / 東京都,トルエン,1.5 / 全国,トルエン,1.5",
        TRANSFERS,
        [(2018, "13", "227", 1500)],
    ),
    "a later number beside its name": ("県,政令番号,物質名,移動量 / 東京,300,トルエン,1", TRANSFERS, TOLUENE),
    "a statistic that is read a year late": ("H29 / 県,物質,移動量 / 東京,トルエン,1", TRANSFERS, TOLUENE),
    "an older year taken for a newer": (
        "県,2015年度,2016年度 / 北海道,2311.3,1 / 東京,586.5,1",
        {"reference_year": 2015, **FY2018},
        SALES,
    ),
    "an era written once, down the rows": (
        "年度,北海道,東京都 / 平成29年度,10,20 / 30,30,40",
        {},
        TWO_YEARS,
    ),
    "an era written once, across bare numbers": ("県,平成29年度,30 / 北海道,10,30 / 東京,20,40", {}, TWO_YEARS),
    "a figure of 30 beside the year 29": (
        "年度,北海道,東京都 / 平成29年度,30,31",
        {},
        [(2017, "01", 30), (2017, "13", 31)],
    ),
    "a base year in the header": ("県,販売量(2015年基準) / 北海道,2311.3 / 東京,586.5", FY2018, SALES),
    "a fiscal year spelt out": ("2018年4月～2019年3月 / 県,販売量 / 北海道,2311.3 / 東京,586.5", {}, SALES),
    "a calendar year in the title of months": (
        "2019年 月平均気温 / 都道府県,1月,4月 / 東京,5,15",
        TEMPERATURES,
        [(2018, "13", "1", 5), (2019, "13", "4", 15)],
    ),
    "calendar years across months": (
        "都道府県,月,2018年,2019年 / 東京,1,4,5 / 東京,4,14,15",
        {**TEMPERATURES, **FY2018},
        [(2018, "13", "1", 5), (2018, "13", "4", 14)],
    ),
    "a fiscal year beside a month": ("県,年度,月,気温 / 東京,2018,1,5", TEMPERATURES, [(2018, "13", "1", 5)]),
    "twelve months summed": (f"県,年月,販売量 / {TWELVE_MONTHS}", {"sum": True}, [(2018, "13", 78)]),
    "cities summed": (
        "県,市区町村,販売量 / 東京,港区,0.1 / 東京,北区,0.2",
        {"sum": True, **FY2018},
        [(2018, "13", 0.3)],
    ),
    "columns that narrow nothing": (
        "地方,県,品目,性別,区分,担当,販売量 / 北海道,北海道,ガソリン,総数,確報,佐藤,2311.3 / "
        "関東,東京,ガソリン,総数,確報,鈴木,586.5",
        FY2018,
        SALES,
    ),
    "a unit for one row in a footnote": (
        "県,販売量(千kL) / 北海道,2311.3 / 東京都,586500 / 注）東京都はkL。",
        FY2018,
        SALES,
    ),
    "a unit for one row beside it": ("県,販売量,備考 / 北海道,2311.3,速報 / 東京,586500,単位:kL", FY2018, SALES),
    "a unit for the rows with a footnote's mark": (
        "県,販売量(千kL) / 北海道,2311.3 / 東京都※,586500 / ※単位はkL",
        FY2018,
        SALES,
    ),
    "a unit for one substance and not its namesake": (
        "単位:kg(ベンゼンのみt) / 物質,大気 / エチルベンゼン,5 / ベンゼン,3",
        RELEASES,
        [(2018, "299", "air", 3000), (2018, "40", "air", 5)],
    ),
    "a legend by which a dash is none": (
        "県,販売量 / 北海道,- / 東京,5 / 注）「-」は皆無、「…」は不詳を示す。",
        FY2018,
        [(2018, "01", 0), (2018, "13", 5)],
    ),
    "an unknown label that still counts in the total": (
        "区分,製成数量 / どぶろく,5 / みりん,10 / 清酒,400 / 合計,415",
        {"skip_unknown": True, **LIQUORS},
        [(2018, "sake", 400)],
    ),
    "a division that does not count in the total": (
        "都道府県,産業分類,事業所数 / 東京,E 製造業,70 / 東京,09 食料品製造業,30 / "
        "東京,10 飲料・たばこ・飼料製造業,40 / 東京,合計,70",
        ESTABLISHMENTS,
        SITES[2:],
    ),
    "an indicator in any one unit": (
        "県,業種,値,単位 / 北海道,10,2,千kL / 東京,10,500,kL",
        {"dataset": "voc_prefecture_indicators", **FY2018},
        [(2018, "01", "10", 2), (2018, "13", "10", 0.5)],
    ),
}

REFUSED = {
    "a duplicate": ("県,販売量 / 東京,1 / 13,2", FY2018, "cell B3: prefecture_code=13 is given twice"),
    "a misspelt name": ("都道府県,販売量 / 神名川県,1", FY2018, "the nearest is 14 神奈川県"),
    "a misspelt name across": ("年度,北海度,青森,岩手 / 2018,1,2,3", {}, "cell B1"),
    "an unknown name with a dash": ("都道府県,販売量 / 東京,1 / 江戸,-", FY2018, "cell A3"),
    "an error for a code": (
        "都道府県,販売量 / 東京,1 / #REF!,2",
        FY2018,
        "cell A3: prefecture_code: it is the spreadsheet",
    ),
    "an empty key": (
        "都道府県,販売量 / 東京,1 / 千葉,5 / 埼玉,5 / ,2",
        FY2018,
        "cell B5: the row has no prefecture_code",
    ),
    "a suppressed cell": ("県,販売量 / 東京,…", FY2018, "suppressed"),
    "an empty cell": ("県,販売量 / 東京, / 千葉,1", FY2018, "it is empty"),
    "a year of dashes": ("県,2017,2018 / 東京,1,- / 千葉,2,-", FY2018, "dashes and no number"),
    "a footnote digit": ("都道府県,販売量 / 東京,586¹", FY2018, "is no number"),
    "a negative amount": ("県,販売量 / 東京,△1", FY2018, "at least 0"),
    "a rate above 100": ("県,普及率 / 東京,982", COVERAGE, "between 0 and 100"),
    "an unquoted thousands separator": ("県,販売量 / 東京,2,311.3", FY2018, "quotation marks"),
    "a quotation mark that swallows a row": (
        '県,販売量,備考 / 東京,1," / 千葉,2,"',
        FY2018,
        "runs on over the next row",
    ),
    "a number that reads two ways": ("県;販売量 / 東京;2.311", FY2018, "no other number tells which"),
    "one decimal comma among thousands": (
        "県\t販売量 / 1\t2,311 / 2\t1,301 / 3\t1,622 / 4\t1,053 / 5\t1,30",
        FY2018,
        "cell B6",
    ),
    "a unit of another kind": ("県,販売量(t) / 東京,1", FY2018, "cannot be converted to thousand_kl"),
    "an unknown unit": ("県,販売量(石) / 東京,1", FY2018, "cannot be converted"),
    "a foreign unit in the title": ("販売量(バレル) / 県,販売量 / 東京,1", FY2018, "cell A1"),
    "Fahrenheit": ("県,月,気温(°F) / 東京,1,30", {**TEMPERATURES, **FY2018}, "cannot be converted to degc"),
    "two units": ("単位:kL / 県,販売量 / 東京,1 / 単位:千kL", FY2018, "here, but"),
    "--unit of another kind": ("県,販売量 / 東京,1", {"unit": "kg", **FY2018}, "cannot be converted"),
    "two columns that could be the measure": ("県,春,秋 / 東京,1,2", FY2018, "--column"),
    "another dataset's file": (
        "prefecture_code,equipped_percent / 13,100",
        COVERAGE,
        "no column holds coverage_percent",
    ),
    "an optional key under an unknown header": (
        "prefecture_code,source_code,sector,reduction_percent / 12,312,16,20",
        {"dataset": "voc_controls", **FY2018},
        "seems to hold industry_code",
    ),
    "no header": ("北海道,2311.3 / 東京都,586.5", FY2018, "needs a header row"),
    "no year": ("県,販売量 / 東京,1", {}, "Give --year"),
    "a title against --year": ("平成29年度 販売量 / 県,販売量 / 東京,1", FY2018, "cell A1: the figures are for FY2017"),
    "a column against --year": ("県,集計年度,販売量 / 東京,2017,1", FY2018, "FY2017, but --year is 2018"),
    "one stray year": ("県,年度,販売量 / 東京,2018,1 / 千葉,2017,1", FY2018, "cell B3"),
    "a wrong total": ("県,販売量 / 東京,1.0 / 千葉,2.0 / 計,2.0", FY2018, "is not the sum of its 2 rows, 3"),
    "a subtotal of a broken run": ("県,販売量 / 青森,10 / 東京,400 / 岩手,30 / 東北計,40", FY2018, "unbroken run"),
    "a wrong total column": ("都道府県,1200,1300,合計 / 北海道,10,20,50", ESTABLISHMENTS, "cell D2"),
    "a national rate outside its parts": (
        "県,普及率 / 全国,9 / 東京,99 / 徳島,18",
        COVERAGE,
        "neither the sum nor a mean",
    ),
    "a code that became a date": (
        "source_code,substance_code,emission_t / 311,2011/6/1,1",
        QUOTED,
        "Excel turns codes",
    ),
    "a code that became a day's number": ("source_code,substance_code,emission_t / 311,40695,1", QUOTED, "Excel turns"),
    "a substance for a dataset without": (
        "県,物質,販売量 / 東京,ベンゼン,1",
        FY2018,
        "narrows the rows to a substance",
    ),
    "a substance under any header": ("県,対象,販売量 / 東京,トルエン,1", FY2018, "narrows the rows to a substance"),
    "cities under any header": ("県,場所,発生源品目,削減率 / 埼玉,川口市,311,1", CONTROLS, "to a city"),
    "a prefecture for a national dataset": ("都道府県,酒類,製成数量 / 兵庫,清酒,1", LIQUORS, "to a prefecture"),
    "a grade": ("県,油種,販売量 / 東京,ハイオク,1 / 千葉,レギュラー,2", FY2018, 'column B "油種" narrows'),
    "another item of the portal": (
        "cat01_code,居住,area_code,地域,value / H1,H1_軽油販売量,13000,東京都,1",
        FY2018,
        '--column "H1_軽油販売量"',
    ),
    "another product's header": ("県,軽油販売量 / 東京,1", FY2018, "confirm that with --column B"),
    "a season": ("県,発生源品目,期間,削減率 / 埼玉,331,夏季,1 / 千葉,331,冬季,3", CONTROLS, "to a part of the year"),
    "a region for a national dataset": ("地域,酒類,製成数量 / 関東,清酒,1", LIQUORS, 'column A "地域" narrows'),
    "one month in a column": ("県,月,販売量 / 東京,4,1", FY2018, "has 1 month(s) of FY2018"),
    "eleven months summed": (f"県,年月,販売量 / {TWELVE_MONTHS.partition(' / ')[2]}", {"sum": True}, "11 month(s)"),
    "one month in the header": ("県,販売量(2018年4月) / 東京,1", FY2018, "only a part of a year"),
    "a quarter": ("Sales, Q1 FY2018 / 県,販売量 / 東京,1", FY2018, "only a part of a year"),
    "nine months": ("平成30年4月から平成30年12月まで / 県,販売量 / 東京,1", FY2018, "only a part of a year"),
    "rates summed": ("県,普及率 / 東京,1 / 東京,2", {"sum": True, **COVERAGE}, "cannot be added up"),
    "a whole beside its part": (
        "酒類,製成数量 / 焼酎,9 / 単式蒸留焼酎,4",
        {"sum": True, **LIQUORS},
        "a part of the other",
    ),
    "a unit for one row, against --unit": (
        "物質,大気 / トルエン,1 / ベンゼン,2 / 注: ベンゼンはmg-TEQ",
        {"unit": "kg", **RELEASES},
        '"mg-TEQ" of ベンゼン',
    ),
    "a unit for one row, in English": ("Releases (kg; benzene in g-TEQ) / 物質,大気 / ベンゼン,2", RELEASES, "g-TEQ"),
    "a dash that a note calls unknown": ("県,販売量 / 東京,- / 千葉,1 / 注）－：未集計 x：秘匿", FY2018, '"未集計"'),
    "a number that a note calls missing": (
        "県,販売量 / 東京,9999 / Note: 9999 = missing",
        FY2018,
        "by the file's legend",
    ),
    "our own year for a dataset that is read late": (
        "fiscal_year,prefecture_code,substance_code,transfer_kg / 2017,13,227,1",
        TRANSFERS,
        "FY2017, but --year is 2018",
    ),
    "--reference-year alone": ("県,販売量 / 東京,1", {"reference_year": 2017}, "needs --year"),
    "unknown labels before the known": ("区分,製成数量 / 濁酒,1 / 地酒,2 / 泡盛,3 / 清酒,4", LIQUORS, "cell A2"),
    "no known label": ("区分,製成数量 / 濁酒,1 / 地酒,2", LIQUORS, 'its labels ("濁酒", "地酒") are not in the list'),
    "rows above the header": ("北海道,1 / 県,販売量 / 東京,2", FY2018, "row 1: it looks like a row of the table"),
    "a bad value under labels met before": (f"{THREE_SITES} / 東京,1300,-4", ESTABLISHMENTS, "cell C5"),
    "a second row with labels met before": (f"{THREE_SITES} / 東京,1200,4", ESTABLISHMENTS, "C4"),
    "an unknown label beside one met before": (f"{THREE_SITES} / 東京,9999,4", ESTABLISHMENTS, "cell B5"),
    "JSON": ('[{"prefecture": "13"}]', FY2018, "is JSON"),
    "a web page": ("<!DOCTYPE html> / <table>", FY2018, "is HTML"),
    "XML": ('<?xml version="1.0"?> / <Workbook>', FY2018, "is XML"),
}
