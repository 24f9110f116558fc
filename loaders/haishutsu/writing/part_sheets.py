"""The sheets behind the summary: its tonnes by year, by each key, by month and by city."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence

from haishutsu.writing.pages import Cell, Chart, Page, Style, amount, share
from haishutsu.writing.summaries import sentences
from haishutsu.writing.summaries.caveats import TRAIT_NAMES, dip_caveat
from haishutsu.writing.summaries.options import Line, SideBySide, summed
from haishutsu.writing.summaries.parts import Cities, Months
from haishutsu.writing.summary_sheet import SHARE, option_label, subject
from haishutsu.writing.template_words import Language
from haishutsu.writing.wording import KEY_NAMES, NOTHING, Name, both, fiscal_year, joined, strung

CODE, TOTAL = Name("コード", "Code"), Name("合計", "Total")
FIGURE_WIDTH = 17
INDICATORS = Name("第1指標", "first indicator"), Name("第2指標", "second indicator")
NO_TREND = Name(
    "推計方法や対象物質が年度により異なるため、単純には比較できません。",
    "Methods and substances differ between the reports, so their years are no trend.",
)


def years_page(table: SideBySide, totals: Sequence[Mapping[int, float]], language: Language) -> Page:
    """`totals` are each scenario's."""
    years, count = sorted({year for each in totals for year in each}), len(table.options)
    page = Page(Name("年度別", "By year"), language, [12, *[FIGURE_WIDTH] * count, 48])
    _head(page, table, NOTHING, NO_TREND if table.inventory.name == "prtr" else NOTHING, dip_caveat(table, years))
    header = page.row("header", Name("年度", "Year"), *(each.scenario for each in table.options), Name("備考", "Note"))
    for year in years:
        notes = []
        for trait, text in TRAIT_NAMES.items():
            if names := [
                Name(each.scenario, each.scenario) for each in table.options if each.traits.get(year) == trait
            ]:
                notes.append(both("{text}（{names}）", "{text} ({names})", text=text, names=strung(names, "、", ", ")))
        label = both("{year}（試算）", "{year} (what-if)", year=fiscal_year(year)) if notes else fiscal_year(year)
        page.row(
            "cell", label, *(amount(each[year]) if year in each else None for each in totals), strung(notes, "\n", "\n")
        )
    page.chart(
        Chart(
            _in_tonnes(subject(table)), header, range(header + 1, header + 1 + len(years)), 1, range(2, 2 + count), True
        )
    )
    return page


def breakdown_page(table: SideBySide, by: str, lines: Sequence[Line], language: Language) -> Page:
    name = both("{key}別", "By {by}", key=KEY_NAMES[by], by=by)
    page = Page(name, language, [10, 38, *[FIGURE_WIDTH] * 2 * len(table.options)])
    split = sentences.SPLIT_CAVEATS[table.inventory.name] if by == "prefecture" else NOTHING
    _head(page, table, fiscal_year(table.year), split)
    page.repeated = page.row(
        "header",
        CODE,
        KEY_NAMES[by],
        *_headers(_labels(table)),
        SHARE if not table.options[1:] else Name("基準の構成比", "Share in the baseline"),
    )
    total = summed(lines, TOTAL)
    for line in (*lines, total):
        page.row(_style(line), line.code or None, line.name, *_cells(line), share(line.tonnes[0], total.tonnes[0]))
    return page


def months_page(table: SideBySide, months: Months, language: Language) -> Page:
    count = len(table.options)
    page = Page(
        Name("月別（近似）", "By month (approximate)"),
        language,
        [14, *[FIGURE_WIDTH] * (2 * count - 1), 44 if count == 1 else 18],
    )
    _head(page, table, fiscal_year(table.year), sentences.MONTHS_CAVEAT)
    by_days = both(
        "日数で按分した割合（{name}）", "Share that is split by days ({name})", name=table.options[0].scenario
    )
    header = page.row("header", Name("月", "Month"), *_headers(_labels(table)), by_days)
    for line, by_days_t in zip(
        (*months.lines, summed(months.lines, TOTAL)), (*months.by_days_t, math.fsum(months.by_days_t)), strict=True
    ):
        page.row(_style(line), line.name, *_cells(line), share(by_days_t, line.tonnes[0]))
    title = both("{subject}（t/月、近似）", "{subject} (t/month, approximate)", subject=subject(table))
    page.chart(Chart(title, header, range(header + 1, header + 1 + len(months.lines)), 1, range(2, 2 + count), True))
    return page


def cities_page(table: SideBySide, cities: Cities, language: Language) -> Page:
    """In the order of the codes: a rough split ranks nothing."""
    labels = dict(zip((each.scenario for each in table.options), _labels(table), strict=True))
    headers = _headers([labels[name] for name in cities.scenarios])
    page = Page(
        Name("市区町村別（粗い目安）", "By municipality (rough)"),
        language,
        [10, 28, *[FIGURE_WIDTH] * 2 * len(headers)],
    )
    _head(page, table, fiscal_year(table.year), sentences.CITIES_CAVEAT, _lacking(labels.keys() - {*cities.scenarios}))
    pairs = [strung([header, indicator], "\n", "\n") for header in headers for indicator in INDICATORS]
    page.repeated = page.row("header", CODE, Name("市区町村", "Municipality"), *pairs)
    with_totals = ((*lines, summed(lines, TOTAL)) for lines in (cities.lines, cities.alternatives))
    for first, second in zip(*with_totals, strict=True):
        cells = [cell for pair in zip(_cells(first), _cells(second), strict=True) for cell in pair]
        page.row(_style(first), first.code or None, first.name, *cells)
    page.heading(
        Name("按分に使った指標（第1指標／第2指標）", "The indicators (first / second), and the tonnes that they split")
    )
    for one, other, tonnes in cities.indicators:
        page.row("cell", Cell(strung([one, other], "／", " / "), span=3), amount(tonnes))
    return page


def _head(page: Page, table: SideBySide, year: Name, *caveats: Name) -> None:
    page.line(both("{subject}　{part}", "{subject}. {part}", subject=subject(table), part=page.name), "title")
    page.line(strung([year, Name("単位：t", "In tonnes")], "　", ". "))
    for text in (sentences.SPLIT_CAVEATS[table.inventory.name] if table.prefecture else NOTHING, *caveats):
        page.line(text)


def _in_tonnes(title: Name) -> Name:
    return both("{title}（t/年）", "{title} (t/year)", title=title)


def _lacking(scenarios: Collection[str]) -> Name:
    if not scenarios:
        return NOTHING
    return both(
        "{names}には市区町村の指標が読み込まれていないため、掲載していません。",
        "Left out, since no municipal indicators are loaded there: {names}.",
        names=joined([both("「{name}」", "“{name}”", name=name) for name in sorted(scenarios)]),
    )


def _labels(table: SideBySide) -> list[Name]:
    return [option_label(table, position) for position in range(len(table.options))]


def _headers(labels: Sequence[Name]) -> list[Name]:
    """Each scenario's tonnes, and then each one's change on the first."""
    changes = [
        both("{label}の増減\n対 {first}", "{label}: change\non {first}", label=label, first=labels[0])
        for label in labels[1:]
    ]
    return [*labels, *changes]


def _cells(line: Line) -> Iterator[Cell]:
    yield from map(amount, line.tonnes)
    yield from (amount(line.against_baseline(at).change, is_signed=True) for at in range(1, len(line.tonnes)))


def _style(line: Line) -> Style:
    return "cell" if line.code else "total"
