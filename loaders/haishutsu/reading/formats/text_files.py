"""Decodes CSV and TSV files and splits them into cells."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator

from haishutsu.errors import Refusal
from haishutsu.reading.cells.sheets import Sheet, check_size
from haishutsu.reading.formats.kinds import check_text

SEPARATORS = ("\t", ";", ",", "|", "，")
SEPARATOR_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[\r\n]')
SAMPLE_CHARACTERS = 50_000


def text_sheets(file_name: str, content: bytes) -> Iterator[Sheet]:
    """The file under each separator that it may use, the likeliest first. Its header decides among them."""
    if (text := decode(content)) is None:
        raise Refusal(
            f"{file_name} is neither a workbook nor text in UTF-8, UTF-16, Shift_JIS (cp932) or EUC-JP. "
            "Nothing was stored. Save it as xlsx or as CSV UTF-8."
        )
    text = text.rstrip("\x1a")
    check_text(file_name, text)
    check_size(file_name, rows=max(text.count("\n"), text.count("\r")), cells=max(map(text.count, SEPARATORS)))
    sample = text[:SAMPLE_CHARACTERS]
    if declared := SEPARATOR_LINE.match(text):
        separators = [declared[1]]
    else:
        separators = sorted(
            (each for each in SEPARATORS if each in sample), key=lambda each: -_regularity(sample, each)
        )
    for separator in separators or [","]:
        yield Sheet(file_name, _split(file_name, text, separator), separator=separator)
    # Columns lined up with spaces. One space is no separator: it stands inside names and numbers too.
    if "  " in sample and "\t" not in sample:
        check_size(file_name, cells=text.count("  "))
        yield Sheet(file_name, [re.split(" {2,}", line.strip()) for line in text.splitlines()], separator="  ")


def decode(content: bytes) -> str | None:
    """Tries each strictly, as detectors guess wrong on short tables. Text in EUC-JP is valid cp932 too, as nonsense."""
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif content.count(0) > len(content) // 10:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    elif b"\x1b$B" in content:
        encodings = ["iso2022_jp_ext"]
    else:
        encodings = ["utf-8-sig", "euc_jp", "euc_jis_2004", "cp932"]
    for encoding in encodings:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    return None


def _regularity(sample: str, separator: str) -> int:
    """How many lines have the most common number of separators."""
    counts = Counter(re.sub('"[^"]*"', "", line).count(separator) for line in sample.splitlines())
    return max((lines for separators, lines in counts.items() if separators), default=0)


def _split(file_name: str, text: str, separator: str, *, strict: bool = True) -> list[list[str]]:
    rows: list[list[str]] = []
    try:
        rows.extend(
            csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)
        )
    except csv.Error as error:
        # Text after a closing quote, as in a title, does no harm. A quote left open would swallow rows unseen.
        if strict and "expected after" in str(error):
            return _split(file_name, text, separator, strict=False)
        raise Refusal(
            f"{file_name}, row {len(rows) + 1}: a quotation mark is never closed, or a cell is far too long. "
            "Nothing was stored. Correct the row and load the file again."
        ) from None
    return rows
