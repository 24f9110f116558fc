"""The sheet that a reader's workbook opens on: the scenarios side by side, what each changed, and the caveats."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from haishutsu.writing.pages import Cell, Chart, Page, Style, amount, share
from haishutsu.writing.summaries import sentences
from haishutsu.writing.summaries.caveats import TRAIT_NAMES, read_caveats
from haishutsu.writing.summaries.options import Line, SideBySide, side_by_side
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.template_words import Language
from haishutsu.writing.wording import KEY_NAMES, NOTHING, Name, both, fiscal_year, fiscal_year_with_era, strung

WIDTHS = (11, 26, 13, 14, 10, 16, 16, 10)
LARGEST_SHOWN = 8
OZONE = Name("オゾン生成\nポテンシャル", "Ozone potential")
TONNES = Name("排出量\n（t/年）", "Tonnes a year")
SCENARIO = Name("シナリオ", "Scenario")
SHARE = Name("構成比", "Share")
ASSUMED = Name(
    "シナリオの差は、入力した前提どおりになった場合の計算値です。",
    "A scenario's effect is what follows if its inputs come true.",
)
NO_RANGES = Name(
    "国の報告書に不確かさの範囲は示されておらず、桁数は精度を表しません。",
    "The reports state no ranges, and the digits shown are no sign of precision.",
)
OVERLAP = Name("各推計は対象が重なるため、合計できません。", "The estimates overlap, so never add them up.")


def summary_page(
    reader: Reader,
    tables: Sequence[SideBySide],
    breakdowns: Mapping[str, Sequence[Line]],
    warnings: Iterable[Name],
    credits: Iterable[Name],
    language: Language,
) -> Page:
    """`breakdowns` are those of the first of the `tables`, which leads."""
    page, (lead, *others) = Page(Name("概要", "Summary"), language, WIDTHS), tables
    kind = Name("：シナリオの比較", ": scenarios compared") if lead.options[1:] else NOTHING
    page.line(strung([subject(lead), kind], en=""), "title")
    page.line(fiscal_year_with_era(lead.year))
    for text in warnings:
        page.line(text, "warning")
    chart: Chart | None = _figures(page, lead)
    if not lead.options[1:] or not _moves(lead):
        chart = _largest(page, lead, breakdowns)
    if chart:
        page.chart(chart)
    page.heading(Name("シナリオの内容と効果", "What each scenario changed, and its effect") if kind.ja else SCENARIO)
    _scenarios(page, reader, lead)
    _notes(page, [*read_caveats(reader, lead), *[ASSUMED] * bool(lead.options[1:]), NO_RANGES])
    for text in credits:
        page.line(text)
    for position, table in enumerate(others):
        title = both("{subject}（{year}）", "{subject}, {year}", subject=subject(table), year=fiscal_year(table.year))
        page.heading(title, starts_page=not position)
        _figures(page, table)
        if table.differs:
            page.row("text")
            _scenarios(page, reader, table)
        for text in (*read_caveats(reader, table), OVERLAP):
            page.line(_bullet(text))
    return page


def subject(table: SideBySide) -> Name:
    quantity = sentences.QUANTITIES[table.inventory.name]
    return both("{area}の{quantity}", "{area}'s {quantity}", area=table.areas[0].total.name, quantity=quantity)


def option_label(table: SideBySide, position: int) -> Name:
    """The baseline says that it is one, and names its year if that is another."""
    option = table.options[position]
    marks = [Name("基準", "baseline")] * (not position and len(table.options) > 1)
    marks += [fiscal_year(option.year)] * (option.year != table.year)
    label = ("{name}（{marks}）", "{name} ({marks})") if marks else ("{name}", "{name}")
    return both(*label, name=option.scenario, marks=strung(marks, "・", ", "))


def _figures(page: Page, table: SideBySide) -> Chart:
    """The table of each area and scenario, and a chart of what the options do to the first area."""
    count = len(table.options)
    measures = [(TONNES, Name("排出量の増減\n（t/年）", "Change in tonnes"))]
    if table.areas[0].ozone:
        change = Name("オゾン生成\nポテンシャルの\n増減（t/年）", "Change in ozone potential (t)")
        measures.append((both("{ozone}\n（t/年）", "{ozone} (t/year)", ozone=OZONE), change))
    headers: list[Name | Cell] = [Name("地域", "Area"), SCENARIO]
    for title, change in measures:
        headers += [title, change, Name("増減率", "Change (%)")] if count > 1 else [Cell(title, span=3)]
    header = page.row("header", *headers)
    for area in table.areas:
        for position in range(count):
            cells = [cell for line in (area.total, area.ozone) if line for cell in _cells(line, position)]
            style: Style = "total" if count > 1 and not position else "cell"
            page.row(style, area.total.name, option_label(table, position), *cells)
    title = both(
        "{area}：基準からの増減（t/年）", "{area}: change on the baseline (t/year)", area=table.areas[0].total.name
    )
    return Chart(title, header, range(header + 2, header + 1 + count), 2, (4, 7)[: len(measures)])


def _cells(line: Line, position: int) -> Iterator[Cell]:
    own, amounts = amount(line.tonnes[position]), line.against_baseline(position)
    if not line.tonnes[1:]:
        yield Cell(own.value, own.number_format, span=3)
    elif not position:
        yield from (own, Cell(None), Cell(None))
    else:
        yield from (own, amount(amounts.change, is_signed=True), share(amounts.change, amounts.before, is_signed=True))


def _moves(table: SideBySide) -> bool:
    lines = filter(None, (table.areas[0].total, table.areas[0].ozone))
    return any(line.against_baseline(position).change for line in lines for position in range(len(table.options)))


def _largest(page: Page, table: SideBySide, breakdowns: Mapping[str, Sequence[Line]]) -> Chart | None:
    """Where there is no change to draw: the baseline's largest sources, or else substances."""
    by = next((each for each in ("source", "substance") if each in breakdowns), None)
    if not by:
        return None
    names = {"area": table.areas[0].total.name, "key": KEY_NAMES[by], "by": by}
    page.heading(both("{area}の主な{key}", "{area}'s largest {by}s", **names))
    header = page.row("header", Cell(KEY_NAMES[by], span=2), TONNES, SHARE)
    lines, whole = breakdowns[by][:LARGEST_SHOWN], table.areas[0].total.tonnes[0]
    for line in lines:
        page.row("cell", Cell(line.name, span=2), amount(line.tonnes[0]), share(line.tonnes[0], whole))
    title = both("{area}の主な{key}（t/年）", "{area}'s largest {by}s (t/year)", **names)
    return Chart(title, header, range(header + 1, header + 1 + len(lines)), 1, [3])


def _scenarios(page: Page, reader: Reader, table: SideBySide) -> None:
    for position, option in enumerate(table.options):
        if position:
            said = [sentences.what_changed(option), sentences.what_it_does(table, position)]
            said.append(sentences.ozone_caveat(table, position))
        else:
            said = list(_baseline(reader, table))
        label = option_label(table, position)
        if trait := option.traits.get(option.year):
            label = strung([label, TRAIT_NAMES[trait]], "\n", "\n")
        page.row("cell", Cell(label, span=2), Cell(strung(said, "\n", "\n"), span=len(WIDTHS) - 2))


def _baseline(reader: Reader, table: SideBySide) -> Iterator[Name]:
    baseline, scenario = table.options[0], reader.edition.scenarios[reader.scenario]
    yield both("{meaning}です。", "This is {meaning}.", meaning=sentences.scenario_meaning(scenario))
    if not scenario.is_shipped:
        # No other row would say what it changed.
        names = [reader.edition.shipped_ancestor(scenario.name), scenario.name]
        own = next(
            each
            for each in side_by_side(reader, names, baseline.year, table.prefecture)
            if each.inventory == table.inventory
        )
        if own.options[1].changes:
            yield both(
                "「{name}」からの変更：{changes}",
                "Against “{name}”: {changes}",
                name=names[0],
                changes=sentences.what_changed(own.options[1]),
            )
    if baseline.year != table.year:
        yield both(
            "基準のシナリオに{year}がないため、各シナリオの{year}を基準の{own}と比べています。",
            "The baseline has no {year}, so each scenario's {year} is set against the baseline's {own}.",
            year=fiscal_year(table.year),
            own=fiscal_year(baseline.year),
        )


def _notes(page: Page, notes: Iterable[Name]) -> None:
    page.heading(Name("数値の新しさと確からしさ", "How old and how approximate"))
    for text in notes:
        page.line(_bullet(text))


def _bullet(text: Name) -> Name:
    return both("・{text}", "• {text}", text=text)
