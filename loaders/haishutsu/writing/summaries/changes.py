"""Puts the inputs that differ into words: what was changed, where, from what to what, and by how many per cent."""

import math
import re
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Column, Dataset, Key, Value
from haishutsu.catalog.facts import PREFECTURE
from haishutsu.comparing.inputs import DatasetChanges, InputChange, find_code
from haishutsu.reading.cells.units import ANY_UNIT, is_summable
from haishutsu.writing.wording import NOTHING, Name, both, joined, name_of, percent, strung, with_unit

MOST_NAMES = 3  # of one key's codes; more are counted
MOST_CLAUSES = 3  # for one dataset; more are summed up
MOST_DATASETS = 3  # in one sentence; more are counted
CodeLists = Mapping[str, CodeList]
Row = Sequence[InputChange]  # the values of one row that differ


@dataclass(frozen=True)
class Change:
    """One dataset, with a sentence that sums up how it differs."""

    differences: DatasetChanges
    sentence: Name


def described(differences: DatasetChanges, code_lists: CodeLists, prefecture: str | None = None) -> Change:
    """Rows that were changed alike share a clause. Of many rows, it also gives that of the prefecture."""
    dataset, wording = differences.dataset, _Wording(differences.dataset, code_lists, prefecture)
    rows: dict[Key, list[InputChange]] = {}
    for change in differences.changes:
        rows.setdefault(tuple(code.code if code else None for code in change.codes), []).append(change)
    alike: dict[Hashable, list[Row]] = {}
    for _, row in sorted(rows.items(), key=lambda item: [code or "" for code in item[0]]):
        row.sort(key=lambda change: dataset.values.index(change.column) if change.column else 0)
        alike.setdefault(tuple(map(_manner, row)), []).append(row)
    groups = list(alike.values())
    if len(groups) > MOST_CLAUSES:
        kinds = differences.row_counts
        groups = [[row for row in rows.values() if row[0].kind == kind] for kind in kinds]
    clauses = strung(map(wording.clause, groups), "。", "; ")
    sentence = both("「{title}」で、{clauses}。", "{title}: {clauses}.", title=title_of(dataset), clauses=clauses)
    return Change(differences, sentence)


def change_sentence(changes: Sequence[Change]) -> Name:
    """What a scenario changed in one year."""
    if not changes:
        return Name("入力データは基準と同じです。", "The inputs are those of the baseline.")
    # A share only moves tonnes about, so it comes after what changes them.
    changes = sorted(changes, key=lambda each: each.differences.dataset.role == "share")
    shown = changes if len(changes) <= MOST_DATASETS else changes[: MOST_DATASETS - 1]
    sentences = [each.sentence for each in shown]
    if rest := len(changes) - len(shown):
        sentences.append(both("ほかに{rest}種類の入力データも異なります。", "{rest} more datasets differ.", rest=rest))
    return strung(sentences)


def title_of(dataset: Dataset) -> Name:
    return Name(dataset.title_ja, dataset.title_en)


def column_title(column: Column, code_lists: CodeLists) -> Name:
    english = column.name.removesuffix(f"_{column.unit or 'code'}").replace("_", " ")
    if column.unit == "t_per_t":
        english += " ratio"
    code_list = code_lists.get(column.code_list or "")
    return Name(column.title_ja or (code_list.title_ja if code_list else english), english)


def value_text(value: Value, column: Column, code_lists: CodeLists) -> Name:
    if value is None:
        return Name("なし", "none")
    if isinstance(value, str):
        return name_of(find_code(code_lists.get(column.code_list or ""), value))
    return with_unit(value, column.unit)


def relative_change(before: Value, after: Value, column: Column) -> Name:
    """Nothing for a temperature, whose zero is arbitrary. A percentage moves by points."""
    if not isinstance(before, float) or not isinstance(after, float) or column.unit == "degc":
        return NOTHING
    if column.unit == "percent":
        return both("{points}ポイント", "{points} points", points=f"{after - before:+,.4g}".replace("-", "−"))
    return percent(after - before, before, 1, is_signed=True) if before > 0 else NOTHING


def _counted(code_list: CodeList, count: int) -> Name:
    """Such as 47 prefectures."""
    noun, *rest = re.split("( of | that | in )", code_list.title_en.lower(), maxsplit=1)
    title = Name(code_list.title_ja, re.sub("y$", "ie", noun) + "s" + "".join(rest))
    japanese = "{count:,}{title}" if code_list.name in ("prefectures", "municipalities") else "{title}{count:,}件"
    return both(japanese, "{count:,} {title}", title=title, count=count)


def _manner(change: InputChange) -> Hashable:
    """The same for values that were set to one value, multiplied by one factor, or removed."""
    if change.kind == "removed":
        return change.kind
    ratio = _ratio(change)
    return change.kind, change.column, *(("x", ratio) if ratio else ("=", change.after))


def _ratio(change: InputChange) -> str | None:
    before, after = change.before, change.after
    return f"{after / before:.6g}" if isinstance(before, float) and isinstance(after, float) and before else None


@dataclass(frozen=True)
class _Wording:
    dataset: Dataset
    code_lists: CodeLists
    prefecture: str | None

    def clause(self, rows: Sequence[Row]) -> Name:
        """The rows are of one kind."""
        place, kind = self._place(rows), rows[0][0].kind
        columns = [[one for row in rows for one in row if one.column == each] for each in self.dataset.values]
        if kind == "removed" or not any(columns):
            verb = Name("削除", "removed") if kind == "removed" else Name("追加", "added")
            place = place if place.ja else Name("すべて", "all")
            return both("{place}の値を{verb}しました", "{place} {verb}", place=place, verb=verb)
        parts, examples = zip(*(self._values(changes) for changes in columns if changes), strict=True)
        example = next(filter(None, examples), None)
        return both(
            ("{place}の" if place.ja else "") + "{values}{verb}しました{example}",
            ("for {place}, " if place.en else "") + "{verb} {values}{example}",
            place=place,
            values=strung(parts, "、", ", "),
            verb=Name("設定", "set") if kind == "added" else Name("変更", "changed"),
            example=self._example(example) if example else NOTHING,
        )

    def _place(self, rows: Sequence[Row]) -> Name:
        """Names the codes of each key, and counts the rows where those would cover more."""
        words, covered = [], 1
        for position, key in enumerate(self.dataset.keys):
            codes = {code.code if (code := row[0].codes[position]) else "": code for row in rows}
            names = [name_of(code) if code else Name("その他", "all else") for code in codes.values()]
            covered *= len(codes)
            if len(codes) > MOST_NAMES:
                words.append(_counted(self.code_lists[str(key.code_list)], len(codes)))
            elif any(codes):
                words.append(joined(names))
        place = strung(words, "／", " / ")
        if covered == len(rows):
            return place
        return both("{place}のうち{count:,}件", "{count:,} rows of {place}", place=place, count=len(rows))

    def _values(self, changes: Sequence[InputChange]) -> tuple[Name, InputChange | None]:
        """What became of one column, and a row to show it by where that sums many up."""
        first, column = changes[0], changes[0].column
        assert column
        title = column_title(column, self.code_lists)
        own = [each for each in changes if self.prefecture and self._prefecture_of(each) == self.prefecture]
        example = own[0] if len(own) == 1 else None
        if len({each.after for each in changes}) == 1:
            is_alike = len({each.before for each in changes}) == 1
            move = self._move(first.before if is_alike else None, first.after, column)
            return both("{title}を{move}に", "{title} {move}", title=title, move=move), None if is_alike else example
        if is_summable(column.unit) and column.unit != ANY_UNIT:
            before, after = (
                math.fsum(value for value in side if isinstance(value, float))
                for side in zip(*((each.before, each.after) for each in changes), strict=True)
            )
            move = self._move(None if first.kind == "added" else before, after, column)
            return both("{title}の合計を{move}に", "total {title} {move}", title=title, move=move), example
        if len(ratios := set(map(_ratio, changes))) == 1 and (ratio := ratios.pop()):
            values = {"title": title, "ratio": ratio, "share": percent(float(ratio) - 1, 1, 1, is_signed=True)}
            return both(
                "{title}を一律{ratio}倍（{share}）に", "{title} by a factor of {ratio} ({share})", **values
            ), example
        largest = None if first.kind == "added" else max(changes, key=lambda each: each.size)
        return both("{title}を個別に", "{title} row by row", title=title), example or largest

    def _example(self, change: InputChange) -> Name:
        assert change.column
        place, move = self._place([[change]]), self._move(change.before, change.after, change.column)
        return both("（うち{place}は{move}）", " (among them {place}: {move})", place=place, move=move)

    def _prefecture_of(self, change: InputChange) -> str | None:
        codes = dict(zip((key.name for key in self.dataset.keys), change.codes, strict=True))
        return code.code if (code := codes.get(PREFECTURE)) else None

    def _move(self, before: Value, after: Value, column: Column) -> Name:
        old, new = (value_text(each, column, self.code_lists) for each in (before, after))
        if before is None:
            return both("{new}", "to {new}", new=new)
        share = relative_change(before, after, column)
        remark = NOTHING if share == NOTHING else both("（{share}）", " ({share})", share=share)
        return both("{old}から{new}{remark}", "from {old} to {new}{remark}", old=old, new=new, remark=remark)
