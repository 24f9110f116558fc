"""Tells a file's format by its content, whatever its name says, and names those that are not read."""

import re
from collections.abc import Collection

from haishutsu.errors import Refusal

XLSX = b"PK\x03\x04"
XLS = b"\xd0\xcf\x11\xe0"
SAVE_IT = "Save the table as xlsx or CSV"
SIGNATURES = {
    b"%PDF": "a PDF",
    b"\x1f\x8b": "compressed with gzip",
    b"7z\xbc\xaf": "a 7z archive",
    b"PAR1": "a Parquet file",
    b"SQLite format": "an SQLite database",
    b"\x89PNG": "a picture (PNG)",
    b"\xff\xd8\xff": "a picture (JPEG)",
    b"{\\rtf": "an RTF document",
}
MARKUP = {
    r'\{\s*["}]|\[\s*(\{|\[|\]|"[^"]*"\s*[,\]])': ("JSON", "Ask its publisher for CSV (e-Stat: getSimpleStatsData)"),
    r"(<\?xml[^>]*>\s*|<!--[^>]*>\s*)*<(!doctype html|html|head|body|meta|table|div)\b": ("HTML, a web page", SAVE_IT),
    r"<\?xml|<\w[\w:]*(\s[^>]*)?>\s*<": ("XML", SAVE_IT),
}
MEMBERS = {
    "content.xml": "an OpenDocument file, such as ods",
    "xl/workbook.bin": "a binary workbook (xlsb)",
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a PowerPoint presentation",
}
ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def not_read(file_name: str, kind: str, remedy: str = SAVE_IT) -> Refusal:
    return Refusal(f"{file_name} is {kind}, which is not read. Nothing was stored. {remedy}.")


def check_bytes(file_name: str, content: bytes) -> None:
    if content.startswith(XLS) and ENCRYPTED in content:
        raise protected(file_name)
    for signature, kind in SIGNATURES.items():
        if content.startswith(signature):
            raise not_read(file_name, kind)


def protected(file_name: str) -> Refusal:
    return not_read(file_name, "a password-protected workbook", "Save it with no password")


def check_text(file_name: str, text: str) -> None:
    start = text[:2000].lstrip().lower()
    for pattern, (kind, remedy) in MARKUP.items():
        if re.match(pattern, start):
            raise not_read(file_name, kind, remedy)


def check_members(file_name: str, members: Collection[str]) -> None:
    for member, kind in MEMBERS.items():
        if member in members:
            raise not_read(file_name, kind)
    if "[Content_Types].xml" not in members:
        raise not_read(file_name, "a zip archive", "Unpack it, and load the table inside")
