"""CAS numbers, and the ways in which one chemical's name is spelt."""

import re
from functools import lru_cache

from haishutsu.reading.cells.spelling import name_spelling, tidy

CAS_NUMBER = re.compile(r"(?:cas\D{0,8})?0*([1-9]\d{1,6}-\d\d-\d)", re.IGNORECASE)
KANJI_DIGITS = str.maketrans("〇一二三四五六七八九", "0123456789")
TENS = re.compile(r"([二三四五六七八九]?)十([一二三四五六七八九]?)")
# Each rule respells a word and drops none: without its n-, butanol would be another chemical.
WORDS = {
    "ノルマル": "n", "オルト": "o", "オルソ": "o", "メタ": "m", "パラ": "p", "シス": "cis", "トランス": "trans",
    "セカンダリ": "sec", "タシャリ": "tert", "アルファ": "α", "alpha": "α", "イプシロン": "ε", "epsilon": "ε",
    "燐": "リン", "弗": "フッ", "硼": "ホウ", "砒": "ヒ", "錫": "スズ",
    "[": "(", "{": "(", "〔": "(", "]": ")", "}": ")", "〕": ")", "=": "", "。": "", "′": "",
}  # fmt: skip
WORD = re.compile("|".join(map(re.escape, WORDS)))


def parse_cas(text: str) -> str | None:
    """What has the form of a CAS number, without padding zeros. Its check digit may be wrong."""
    match = CAS_NUMBER.fullmatch(tidy(text))
    return match[1] if match else None


def has_right_check_digit(cas_number: str) -> bool:
    *digits, check = map(int, cas_number.replace("-", ""))
    return sum(weight * digit for weight, digit in enumerate(reversed(digits), start=1)) % 10 == check


@lru_cache(maxsize=8192)
def chemical_spelling(name: str) -> str:
    """One form for 六価 and 6価, ノルマル and n-, パラ and p-, and for `除く。）` and `除く)`."""
    # Before the separators go, since 二・十 is two numbers.
    name = TENS.sub(lambda tens: f"{tens[1] or 1}{tens[2] or 0}", tidy(name)).translate(KANJI_DIGITS)
    return WORD.sub(lambda word: WORDS[word[0]], name_spelling(name))
