"""Says how a file's labels were taken for our codes, wherever that was more than a matter of spelling."""

from collections.abc import Iterable, Iterator, Sequence

from haishutsu.catalog.code_lists import Classification, Fit, OtherName
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells.code_index import OURS, CodeIndex
from haishutsu.reading.cells.faults import SCREENFUL
from haishutsu.reading.cells.spelling import listed

RENUMBERING = "PRTR substances were renumbered in FY2010 and FY2023, and we keep the old numbers (toluene is 227)"


class CodeNotes:
    """`others` has the other names that were met. One that is also a name of ours counts only in a file that shows
    by some other label that it is in that classification: those are in `shown`.
    """

    def __init__(self, index: CodeIndex) -> None:
        self.index = index
        self.others: dict[OtherName, None] = {}
        self.shown: set[str] = set()
        self.outside: dict[str, str] = {}  # label: why
        self.by_name: dict[str, str] = {}  # label: code
        self.bare: dict[str, Sequence[Classification]] = {}  # code: the numbers in use in its year
        self.twins: dict[str, tuple[str, ...]] = {}

    def note_other(self, code: str, meanings: Sequence[Sequence[OtherName]]) -> str:
        """Notes what the labels of one row are to others. Returns which part of the code that is, if any."""
        fitting = [[meaning for meaning in each if code in meaning.codes and meaning.is_taken] for each in meanings]
        only_theirs = [each for each in fitting if not any(meaning.is_ours for meaning in each)]
        shared = [meaning for meaning in fitting[0] if not meaning.is_ours and all(meaning in each for each in fitting)]
        others = [meaning for each in only_theirs for meaning in each]
        self.shown |= {each.classification for each in others if each.classification or each.relation != Fit.SAME}
        inexact = next((each for each in others or shared if each.relation != Fit.SAME), None)
        if inexact:
            self.others[inexact] = None
        return str(inexact) if inexact and inexact.relation == Fit.PART else ""

    def notices(self) -> list[Notice]:
        others = [other for other in self.others if other.classification in self.shown]
        return [*self._numbers(), *self._inexact(others), *self._parts(others), *self._twins(), *self._outside()]

    def _numbers(self) -> Iterator[Notice]:
        if taken := _listed(f"{label} as {code}" for label, code in self.by_name.items() if code):
            yield Notice("other_classification", f"The file's codes are not ours, so its names decided: {taken}.")
        if self.bare:
            taken = _listed(self._bare_number(code, later) for code, later in self.bare.items())
            choices = dict.fromkeys([OURS, *(each.name for later in self.bare.values() for each in later)])
            yield warning(
                "renumbered",
                f"The file gives substances by number alone. {RENUMBERING}. They were taken for: {taken}. "
                f"Add a column of names, or say whose numbers they are with --classification {' or '.join(choices)}.",
            )

    def _bare_number(self, code: str, later: Sequence[Classification]) -> str:
        theirs = [other for each in later for other in self.index.by_code(code, each.name) if other.is_taken]
        return self.index.label(code) + "".join(
            f", not {self.index.code_list.codes[other.codes[0]].name_ja} as in {other.classification}"
            for other in theirs
            if other.codes != (code,)
        )

    def _inexact(self, others: Iterable[OtherName]) -> Iterator[Notice]:
        for other in (other for other in others if other.relation == Fit.NEAR):
            ours = self.index.label(other.codes[0])
            yield warning("not_one_to_one", f"{other} was taken for {ours}, which is not one to one: {other.note}.")

    def _parts(self, others: Iterable[OtherName]) -> Iterator[Notice]:
        met = [other for other in others if other.relation == Fit.PART]
        for codes in dict.fromkeys(part.codes for part in met):
            parts = [part for part in met if part.codes == codes]
            kin = (each for each in self.index.code_list.other_names if each.relation == Fit.PART)
            lacking = [each for each in kin if each.codes == codes and each not in parts]
            text = f"Took {' + '.join(map(str, parts))} for {self.index.label(codes[0])}."
            text += f" The file has no row for {', '.join(map(str, lacking))}." if lacking else ""
            text += f" That is not one to one: {parts[0].note}." if parts[0].note else ""
            yield Notice("summed_parts", text, is_warning=bool(lacking or parts[0].note))

    def _twins(self) -> Iterator[Notice]:
        if self.twins:
            groups = _listed(" = ".join((code, *twins)) for code, twins in self.twins.items())
            yield Notice(
                "same_substance",
                f"The list has some substances under several codes: {groups}. An amount goes to the first, "
                "and a rate to each.",
            )

    def _outside(self) -> Iterator[Notice]:
        for why in dict.fromkeys(self.outside.values()):
            labels = ", ".join(label for label, each in self.outside.items() if each == why)
            yield Notice("passed_over", f"Passed over {labels}: {why}.")


def _listed(items: Iterable[str]) -> str:
    return listed(items, SCREENFUL, "; ")
