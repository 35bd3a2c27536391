"""A spreadsheet file as rows of cells."""

import csv
import io


def read_grid(content: bytes, name: str) -> list[list[object]]:
    return [list(row) for row in csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))]
