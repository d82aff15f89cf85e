"""Refusing a workbook that would unpack to more than the limits allow, before it is opened."""

import io
import re
import zipfile
import zlib

from quizgen import limits
from quizgen.errors import QuizgenError

_CELL = re.compile(rb"<(?:\w+:)?c\s[^>]*?\br\s*=\s*[\"']([A-Za-z]+)(\d{1,12})[\"'][^>]*?(?<!/)>")


SIZE_LIMIT = (
    f"the limit of {limits.TABLE_ROWS:,} rows, {limits.TABLE_COLUMNS:,} columns or "
    f"{limits.TABLE_CELLS:,} cells"
)


def is_too_large(rows: int, columns: int, cells: int) -> bool:
    return rows > limits.TABLE_ROWS or columns > limits.TABLE_COLUMNS or cells > limits.TABLE_CELLS


def check_workbook(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > limits.UNPACKED_XLSX_BYTES:
            size = limits.UNPACKED_XLSX_BYTES // limits.MB
            raise QuizgenError(f"the workbook unpacks to more than the limit of {size} MB.", name)
        if "xl/workbook.xml" not in archive.namelist():
            raise zipfile.BadZipFile
        for member in members:
            try:
                _check_extent(archive.read(member), name)
            except (zlib.error, RuntimeError, NotImplementedError, EOFError):
                raise zipfile.BadZipFile from None


def _check_extent(xml: bytes, name: str) -> None:
    """The reader fills the whole rectangle, so one far-off cell could exhaust the memory."""
    rows = columns = 0
    seen = set()
    for found in _CELL.finditer(xml):
        rows = max(rows, int(found[2]))
        if found[1] not in seen:
            seen.add(found[1])
            letters = enumerate(reversed(found[1].upper()[:8]))
            columns = max(columns, sum((letter - 64) * 26**i for i, letter in letters))
    if is_too_large(rows, columns, rows * columns):
        cause = f"a sheet reaches row {rows:,} and column {columns:,}, over {SIZE_LIMIT}."
        raise QuizgenError(cause, name)
