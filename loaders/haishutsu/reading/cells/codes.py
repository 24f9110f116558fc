"""Finds the code that a row's cells mean: by its code, its name, or what others call it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from haishutsu.catalog.code_lists import CAS, CodeList, Fit, OtherName
from haishutsu.catalog.datasets import Dataset
from haishutsu.errors import Refusal
from haishutsu.notices import Notice
from haishutsu.reading.cells import code_faults
from haishutsu.reading.cells.chemicals import parse_cas
from haishutsu.reading.cells.code_faults import NotInList, OutsideList, UnknownCode
from haishutsu.reading.cells.code_index import MONTHS, OURS, PREFECTURES, CodeIndex, Label
from haishutsu.reading.cells.code_notices import CodeNotes
from haishutsu.reading.cells.spelling import LONGEST_LABEL, fold, quote, unspaced

__all__ = ["MONTHS", "PREFECTURES", "CodeFinder", "Match", "NotInList", "OutsideList", "UnknownCode", "finders_for"]


@dataclass(frozen=True)
class Match:
    """Rows that are different `part`s of one code are summed. `twins` are further codes of the same substance."""

    code: str
    part: str = ""
    twins: tuple[str, ...] = ()


def finders_for(
    dataset: Dataset, code_lists: Mapping[str, CodeList], classification: str | None = None
) -> dict[str, "CodeFinder"]:
    """A finder for each column of codes. `classification` says whose codes the file has."""
    lists = {column.name: code_lists[column.code_list] for column in dataset.columns if column.code_list}
    offered = {each.name: each.title for code_list in lists.values() for each in code_list.classifications}
    if classification is not None and (classification := classification.casefold()) not in (OURS, *offered):
        choices = "; ".join(f"{name} ({title})" for name, title in ({OURS: "our own codes"} | offered).items())
        raise Refusal(
            f"{dataset.name} has no codes of a classification {quote(classification)}. Nothing was stored. "
            f"--classification takes {choices}."
        )
    return {name: CodeFinder(each, classification, dataset.name, name) for name, each in lists.items()}


class CodeFinder:
    def __init__(
        self, code_list: CodeList, classification: str | None = None, dataset: str = "", column: str = ""
    ) -> None:
        theirs = code_list.classifications
        self.code_list, self._column = code_list, column
        self._asked = classification if classification in (OURS, *(each.name for each in theirs)) else None
        unasked = [each.name for each in theirs if {"*", dataset, each.name} & {*each.unasked_for, self._asked}]
        self._index = CodeIndex(code_list, unasked)
        self._notes = CodeNotes(self._index)
        self._matches: dict[tuple[object, ...], Match] = {}

    def label(self, code: str) -> str:
        return self._index.label(code)

    def candidates(self, text: str) -> frozenset[str]:
        """The codes that a cell can mean; several where two codes share a name."""
        meanings = [label.meanings(self._asked or OURS) for label in self._index.labels(text)]
        return frozenset.intersection(*map(_codes, meanings))

    def knows(self, text: str) -> bool:
        """Whether a cell is of this list's kind, even if it is someone else's code or is passed over."""
        return all(label.as_name or label.as_code for label in self._index.labels(text))

    def is_bare_code(self, text: str) -> bool:
        label, *others = self._index.labels(text)
        return not others and bool(label.as_code)

    def is_header(self, text: str) -> bool:
        """Whether a header names a classification whose codes this list knows."""
        return any(self._index.reads(name) for name in self._named_by([text]))

    def find(self, texts: Sequence[str]) -> str:
        """The one code that all these cells mean, where a part of it will not do."""
        match = self.match(texts)
        if match.twins:
            raise _shared_name(texts[0], [match.code, *match.twins])
        if match.part and not any(meaning.is_ours for meaning in self._index.labels(texts[0])[0].as_name):
            raise UnknownCode(f"{quote(texts[0])} is only a part of {self.label(match.code)}", "Give the whole")
        return match.code

    def match(self, texts: Sequence[str], headers: Sequence[str] = (), year: int | None = None) -> Match:
        """What all these cells of a row mean. `headers` are those of their columns, and `year` is the row's."""
        asked = (tuple(texts), tuple(headers), year)
        if asked not in self._matches:
            self._matches[asked] = self._match(texts, headers, year)
        return self._matches[asked]

    def notices(self) -> list[Notice]:
        """How the labels that were matched so far were taken."""
        return self._notes.notices()

    def _match(self, texts: Sequence[str], headers: Sequence[str], year: int | None) -> Match:
        for text in (text for text in texts if not self.knows(text)):
            code_faults.refuse_damaged(self._index, text)
        labels = self._telling([label for text in texts for label in self._index.labels(text)])
        if any(label.as_name or not label.is_number for label in labels):
            classification = self._fitting(labels, headers)
        else:
            classification = self._of_bare_codes(labels, headers, year)
        meanings = [label.meanings(classification) for label in labels]
        if not any(meanings):
            raise code_faults.not_in_list(self._index, labels)
        if not _agree(meanings):
            labels = self._without_later_number(labels, headers, classification)
            meanings = [label.meanings(classification) for label in labels]
        if classification != OURS and not self._asked:
            self._notes.by_name[" ".join(texts)] = min(frozenset.intersection(*map(_codes, meanings)), default="")
        return self._taken(labels, meanings)

    def _telling(self, labels: Sequence[Label]) -> Sequence[Label]:
        """Nobody knows every spelling: an unknown name counts for nothing beside a number that is beyond doubt."""
        sure = {CAS, self._asked} - {OURS}
        if any(sure & label.as_code.keys() for label in labels):
            return [label for label in labels if label.as_name or label.is_number]
        # A group, such as the compounds of zinc, has no number of its own, but its members have.
        named = frozenset().union(*(_codes(label.as_name) for label in labels))
        if self._index.is_chemical and named and not any(self.code_list.codes[code].cas_number for code in named):
            return [label for label in labels if label.as_code or not parse_cas(label.text)]
        return labels

    def _fitting(self, labels: Sequence[Label], headers: Sequence[str]) -> str:
        """The classification in which the numbers are those of the names."""
        if self._asked:
            return self._asked
        named = self._named_by(headers)
        is_ours = self._column in headers and any(OURS in label.as_code for label in labels)
        rivals = [each.name for each in self._index.rivals if each.first_year or not is_ours]
        tried = [*(name for name in rivals if name in named), OURS, *rivals]
        fitting = (name for name in tried if _agree([label.meanings(name) for label in labels]))
        has_number = any(label.is_number and not label.as_name for label in labels)
        return next(fitting, OURS) if has_number else OURS

    def _of_bare_codes(self, labels: Sequence[Label], headers: Sequence[str], year: int | None) -> str:
        index, label = self._index, labels[0]
        if self._asked:
            return self._asked
        if any(each.meanings(CAS) for each in labels):
            return self._fitting(labels, headers)
        rivals = [each.name for each in index.rivals]
        doubts = [name for name in rivals if name in self._named_by(headers)]
        doubts += [name for name in rivals if name in label.as_code and OURS not in label.as_code]
        if doubts:
            raise code_faults.needs_classification(index, label, doubts[0])
        later = [each for each in index.renumberings if year and year >= (each.first_year or year)]
        if later and label.text.isdigit() and (ours := label.as_code.get(OURS)):
            self._notes.bare[ours[0].codes[0]] = later
        return OURS

    def _without_later_number(self, labels: Sequence[Label], headers: Sequence[str], tried: str) -> Sequence[Label]:
        """A substance that has left the law has no later number that we know, so its name alone decides."""
        names = [label for label in labels if not label.text.isdigit()]
        meanings = [label.meanings(tried) for label in names]
        if self._index.renumberings and tried == OURS and self._column not in headers and names and _agree(meanings):
            codes, later = _codes(meanings[0]), {each.name for each in self._index.renumberings}
            numbered = (other for other in self.code_list.other_names if other.classification in later)
            if codes and not any(codes.issuperset(other.codes) and other.is_taken for other in numbered):
                self._notes.by_name[" ".join(label.text for label in labels)] = min(codes)
                return names
        raise code_faults.disagreement(self._index, labels, tried)

    def _taken(self, labels: Sequence[Label], meanings: Sequence[Sequence[OtherName]]) -> Match:
        codes = sorted(frozenset.intersection(*map(_codes, meanings)))
        text = " ".join(label.text for label in labels)
        if not codes:
            meaning = next(each[0] for each in meanings if not _codes(each))
            if meaning.relation == Fit.WIDER:
                raise code_faults.too_wide(self._index, labels, meaning)
            self._notes.outside[unspaced(text)] = why = meaning.note or "the inventory has no such code"
            cause = f"{quote(text)} is not in the list {self.code_list.name}: {why}"
            raise OutsideList(cause, "Leave it out", is_total=meaning.relation == Fit.TOTAL)
        numbers = {self.code_list.codes[code].cas_number for code in codes}
        if len(codes) > 1 and (len(numbers) > 1 or None in numbers):
            raise _shared_name(labels[0].text, codes)
        match = Match(codes[0], twins=tuple(codes[1:]))
        if not any(OURS in label.as_code for label in labels):
            same = [*codes, *(code for label in labels for code in sorted(_codes(label.as_code.get(CAS, ()))))]
            match = replace(match, twins=tuple(dict.fromkeys(same))[1:])
        if match.twins:
            self._notes.twins[match.code] = match.twins
        return replace(match, part=self._notes.note_other(match.code, meanings))

    def _named_by(self, headers: Sequence[str]) -> list[str]:
        words = [fold(header[:LONGEST_LABEL]) for header in headers]
        return [
            each.name
            for each in self.code_list.classifications
            if each.headers and any(re.fullmatch(each.headers, word) for word in words)
        ]


def _codes(meanings: Sequence[OtherName]) -> frozenset[str]:
    return frozenset(code for meaning in meanings if meaning.is_taken for code in meaning.codes)


def _agree(meanings: Sequence[Sequence[OtherName]]) -> bool:
    """Whether the labels can all mean one code, or one thing that has none."""
    things = [{code for meaning in each for code in meaning.codes or ("",)} for each in meanings]
    return bool(set.intersection(*things))


def _shared_name(text: str, codes: Sequence[str]) -> UnknownCode:
    return UnknownCode(f"{quote(text)} is the name of {' and '.join(codes)}", "Give the code")
