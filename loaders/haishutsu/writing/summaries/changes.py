"""Puts the inputs that differ into words: what was changed, where, from what to what, and by how many per cent."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Column, Dataset, Key, Value
from haishutsu.catalog.facts import PREFECTURE
from haishutsu.comparing.inputs import DatasetChanges, InputChange, find_code
from haishutsu.reading.cells.units import is_summable
from haishutsu.writing.wording import NOTHING, Name, both, joined, name_of, percent, strung, with_unit

MOST_NAMES = 3  # of one key's codes; more are counted
MOST_CLAUSES = 3  # for one dataset; more are summed up
MOST_DATASETS = 3  # in one sentence; more are counted
CodeLists = Mapping[str, CodeList]
Row = Sequence[InputChange]  # the values of one row that differ


@dataclass(frozen=True)
class Change:
    """One dataset, with a clause that sums up how it differs."""

    differences: DatasetChanges
    clause: Name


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
    clauses = strung(map(wording.clause, groups), "、", "; ")
    return Change(
        differences, both("「{title}」で、{clauses}", "{title}: {clauses}", title=title_of(dataset), clauses=clauses)
    )


def change_sentence(changes: Sequence[Change]) -> Name:
    """What a scenario changed in one year."""
    if not changes:
        return Name("入力データは基準と同じです。", "The inputs are those of the baseline.")
    shown = changes if len(changes) <= MOST_DATASETS else changes[: MOST_DATASETS - 1]
    sentences = [both("{clause}しました。", "{clause}.", clause=each.clause) for each in shown]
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
        """The rows are of one kind. In Japanese it ends in a verb's stem."""
        place, kind = self._place(rows), rows[0][0].kind
        columns = [each for each in self.dataset.values if any(one.column == each for row in rows for one in row)]
        if kind == "removed" or not columns:
            verb = Name("削除", "removed") if kind == "removed" else Name("追加", "added")
            return both(
                "{place}の値を{verb}", "{place} {verb}", place=place if place.ja else Name("全体", "all"), verb=verb
            )
        parts = [self._values(each, [one for row in rows for one in row if one.column == each]) for each in columns]
        return both(
            "{place}の{values}{verb}" if place.ja else "{values}{verb}",
            "for {place}, {values}" if place.en else "{values}",
            place=place,
            values=strung(parts, "、", ", "),
            verb="設定" if kind == "added" else "変更",
        )

    def _place(self, rows: Sequence[Row]) -> Name:
        """Names the codes of each key, and counts the rows where those would cover more."""
        words, covered = [], 1
        for position, key in enumerate(self.dataset.keys):
            codes = {code.code if (code := row[0].codes[position]) else "": code for row in rows}
            names = [name_of(code) if code else Name("その他", "all else") for code in codes.values()]
            covered *= len(codes)
            if len(codes) > MOST_NAMES:
                code_list = self.code_lists[str(key.code_list)]
                title = Name(code_list.title_ja, code_list.title_en.lower())
                counted = "{count:,}都道府県" if key.name == PREFECTURE else "{title}{count:,}件"
                plural = "{count:,} prefectures" if key.name == PREFECTURE else "{title} ({count:,})"
                words.append(both(counted, plural, title=title, count=len(codes)))
            elif any(codes):
                words.append(joined(names))
        place = strung(words, "／", " / ")
        if covered == len(rows):
            return place
        return both("{place}のうち{count:,}件", "{count:,} rows of {place}", place=place, count=len(rows))

    def _values(self, column: Column, changes: Sequence[InputChange]) -> Name:
        title, first = column_title(column, self.code_lists), changes[0]
        if len({(each.before, each.after) for each in changes}) == 1:
            return both(
                "{title}を{move}", "{title} {move}", title=title, move=self._move(first.before, first.after, column)
            )
        if len({each.after for each in changes}) == 1:
            return both("{title}を{move}", "{title} {move}", title=title, move=self._move(None, first.after, column))
        if is_summable(column.unit):
            before, after = (
                math.fsum(value for value in side if isinstance(value, float))
                for side in zip(*((each.before, each.after) for each in changes), strict=True)
            )
            move = self._move(None if first.kind == "added" else before, after, column)
            text = both("{title}の合計を{move}", "total {title} {move}", title=title, move=move)
        elif len(ratios := set(map(_ratio, changes))) == 1 and (ratio := ratios.pop()):
            share = percent(float(ratio) - 1, 1, 1, is_signed=True)
            text = both(
                "{title}を一律{ratio}倍（{share}）に",
                "{title} × {ratio} ({share})",
                title=title,
                ratio=ratio,
                share=share,
            )
        else:
            largest = max(changes, key=lambda each: each.size)
            return self._with_example(both("{title}を個別に", "{title} set one by one", title=title), largest, column)
        own = [each for each in changes if self.prefecture and self._prefecture_of(each) == self.prefecture]
        return self._with_example(text, own[0], column) if len(own) == 1 else text

    def _with_example(self, text: Name, change: InputChange, column: Column) -> Name:
        move = self._move(change.before, change.after, column)
        move = Name(move.ja.removesuffix("に"), move.en)
        return both(
            "{text}（うち{place}は{move}）",
            "{text} (of which {place}: {move})",
            text=text,
            place=self._place([[change]]),
            move=move,
        )

    def _prefecture_of(self, change: InputChange) -> str | None:
        codes = dict(zip((key.name for key in self.dataset.keys), change.codes, strict=True))
        return code.code if (code := codes.get(PREFECTURE)) else None

    def _move(self, before: Value, after: Value, column: Column) -> Name:
        old, new = (value_text(each, column, self.code_lists) for each in (before, after))
        if before is None:
            return both("{new}に", "{new}", new=new)
        share = relative_change(before, after, column)
        remark = NOTHING if share == NOTHING else both("（{share}）", " ({share})", share=share)
        return both("{old}から{new}{remark}に", "from {old} to {new}{remark}", old=old, new=new, remark=remark)
