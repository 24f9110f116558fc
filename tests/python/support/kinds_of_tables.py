"""One small table for each kind that the reader takes, and for each kind of fault that it refuses."""

SALES = [(2018, "01", 2311.3), (2018, "13", 586.5)]
TWO_YEARS = [(2017, "01", 10), (2017, "13", 20), (2018, "01", 30), (2018, "13", 40)]
SITES = [(2018, "01", "1200", 1), (2018, "01", "1300", 2), (2018, "13", "1200", 30), (2018, "13", "1300", 40)]
REGIONS = [(2018, "01", 100), (2018, "02", 20), (2018, "03", 30), (2018, "13", 400), (2018, "14", 500)]
FY2018 = {"year": 2018}
ESTABLISHMENTS = {"dataset": "establishments", "year": 2018}
COVERAGE = {"dataset": "sewerage_population_coverage", "year": 2018}
TEMPERATURES = {"dataset": "voc_monthly_temperatures"}
AREAS = {"dataset": "sewage_sewer_areas", "year": 2018}
TRANSFERS = {"dataset": "sewage_reported_transfers", "year": 2018}
QUOTED = {"dataset": "voc_quoted_emissions", "year": 2018}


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
    "a new substance number": ("県,政令番号,物質名,移動量 / 東京,300,トルエン,1", TRANSFERS, "renumbered"),
    "a code that became a date": (
        "source_code,substance_code,emission_t / 311,2011/6/1,1",
        QUOTED,
        "Excel turns codes",
    ),
    "a code that became a day's number": ("source_code,substance_code,emission_t / 311,40695,1", QUOTED, "Excel turns"),
}
