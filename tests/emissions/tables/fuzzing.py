"""Damage good files and records at random. Whatever comes of it must be a result or a `RecordError`.

python -m tests.emissions.tables.fuzzing tables|records SECONDS [SEED]
"""

import io
import json
import random
import sys
import time
import traceback
import warnings
import zipfile
from contextlib import suppress
from unittest.mock import patch

from emissions import RecordError, evaluate
from emissions.sources import parse_json
from emissions.studies.durability import deterioration_factors
from emissions.studies.equivalence import equivalence
from emissions.tables import Field, read_curve, read_log, read_modes, read_table
from emissions.tables.fields import mode_fields
from emissions.tables.merging import merge
from emissions.tables.series import _Reader
from emissions.tables.studies import read_comparison, read_durability
from emissions.tables.survey import survey
from emissions.validation.reference_cases import CASES
from tests.emissions.tables.helpers import FILES, record_of

PIECES = [
    *b", ; \" ' | . - + e E % [ ] ( ) # = ** 1E10 1e999 -1e308 1e-320 nan inf 0 -0 1,234 1.234".split(),
    *b"mode time_s CP1 CP0 CP99 Total [ppmC3] [min] sep=; 99999999999999999999".split(),
    *b"00:10:00 9999-12-31T23:59:59+23:59 31.02.2021 0/0/0000".split(),
    *(b"\t", b"\n", b"\r", b" ", b"  ", b"\x00", b"\xff", b"\xef\xbb\xbf", b"\x0c", b"\xc2\x85", "²٣−".encode(), b""),
]
VALUES = [
    None,
    True,
    "",
    "x",
    "\ud800",
    [],
    {},
    [[]],
    [{}],
    [None],
    0,
    -1,
    1,
    2,
    0.5,
    1e-320,
    1e-9,
    1e7,
    1e308,
    10**400,
]
LISTING = [Field("code", kind="text", required=True), Field("on", kind="date"), Field("n", kind="integer")]


def seed_tables():
    names = ("clean.csv", "german-excel.csv", "modes-in-columns.csv", "us-units.txt", "workbook.xlsx", "clean.xls")
    maps = ((FILES / name).with_suffix(".map.json") for name in names)
    seeds = [
        ("modes", (FILES / name).read_bytes(), parse_json(path.read_bytes()) if path.exists() else None)
        for name, path in zip(names, maps, strict=True)
    ]
    headings, *rows = (FILES / "recorder-log.csv").read_bytes().splitlines(keepends=True)
    log = b"time_s;speed_rpm;torque_nm [lb-ft];x\n" + b"".join(b"%d,5;600;20,25;a\n" % n for n in range(150))
    return [
        *seeds,
        ("modes", headings + b"".join(rows[105:121] + rows[225:240]), None),
        ("log", log, None),
        ("log", log.replace(b";", b" ").replace(b"a\n", b"1\n"), None),
        ("log", log.replace(b",", b".").replace(b";", b",").replace(b",x", b",co_ppm").replace(b"a\n", b"\n"), None),
        ("curve", b"n [U/min],M [Nm],P [kW]\n600,900,56\n1200,1500.5,188\n2000,1200,251\n", None),
        ("listing", b"code,on,n\nA-1,03/04/2021,4\nB 2,13/04/2021,6\n", None),
        (
            "durability",
            b"hours;CO;HC;NOx;PM [g/kWh]\n0;1,2;0,2;3,1;0,17\n500;1,3;0,2;3,2;0,18\n2.000;1,4;0,3;3;0,2\n",
            None,
        ),
        ("comparison", b"cycle,candidate PT,reference PT\n1,0.17,0.18\n2,0.18,0.175\n3,,0.17\n", None),
    ]


def damaged(content, dice):
    if content.startswith(b"PK") and dice.random() < 0.8:
        return _damaged_inside(content, dice)
    for _ in range(dice.choice((1, 1, 2, 4, 12))):
        lines, at = content.split(b"\n"), dice.randrange(len(content) + 1)
        line, separator = dice.randrange(len(lines)), b";" if b";" in content else b","
        cells = lines[line].split(separator)
        cells[dice.randrange(len(cells))] = dice.choice(PIECES)
        content = dice.choice(
            (
                content[:at] + dice.choice(PIECES) + content[at + dice.randrange(4) :],
                content[:at] + dice.randbytes(1) + content[at + 1 :],
                content[:at] + content[at + dice.randrange(200) :],
                content[:at]
                if dice.random() < 0.3
                else content.replace(dice.choice(PIECES) or b"1", dice.choice(PIECES)),
                b"\n".join([*lines[:line], separator.join(cells), *lines[line + 1 :]]),
                b"\n".join([*lines[:line], separator.join(cells), *lines[line + 1 :]]),
                b"\n".join([*lines[:line], dice.choice(lines), *lines[line + dice.randrange(2) :]]),
            )
        )
    return content


def _damaged_inside(content, dice):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(packed, "w") as new:
        victim = dice.choice(old.namelist())
        for name in old.namelist():
            new.writestr(name, damaged(old.read(name), dice) if name == victim else old.read(name))
    return packed.getvalue()


def _log_values(content):
    with suppress(RecordError):
        log = read_log(content, "")
        return json.dumps(
            [log.rows.tolist(), *([float(f"{x:.6g}") + 0 for x in each] for each in log.values())], allow_nan=False
        )
    return None


def try_table(dice, seeds):
    # A workbook costs a process, and so takes its turn less often.
    weights = [0.02 if content.startswith((b"PK", b"\xd0")) else 1 for _, content, _ in seeds]
    [(kind, content, channels)] = dice.choices(seeds, weights)
    content = damaged(content, dice)
    with suppress(RecordError):
        if kind == "modes":
            if dice.random() < 0.2:
                channels = survey(content, mode_fields()).as_map()
            merged = merge(record_of(), read_modes(content, "", channels, averaging_s=60))
            json.dumps(merged.record, allow_nan=False)
        elif kind == "log":
            fast = _log_values(content)
            with patch.object(_Reader, "add_block", return_value=0):
                assert fast == _log_values(content), "the block parsers and the cell-by-cell one disagree"
            return fast is not None
        elif kind == "curve":
            json.dumps(read_curve(content, "").points, allow_nan=False)
        elif kind == "durability":
            given = read_durability(content, "").values | {"cycle": "8-mode", "net_power_kw": 96}
            json.dumps(
                deterioration_factors(given | {"aftertreatment": dice.random() < 0.5}).as_dict(), allow_nan=False
            )
        elif kind == "comparison":
            json.dumps(equivalence(read_comparison(content, "").values).as_dict(), allow_nan=False)
        else:
            read_table(content, "", dice.choice((LISTING, ()))).records()
        return True
    return False


def seed_records():
    return [path.read_bytes() for group in ("core", "steady") for path in sorted((CASES / group).glob("*.json"))]


def _places(part):
    for key in list(part) if isinstance(part, dict) else range(len(part)):
        yield part, key
        if isinstance(part[key], dict | list):
            yield from _places(part[key])


def try_record(dice, seeds):
    content = dice.choice(seeds)
    if dice.random() < 0.2:
        content = damaged(content, dice)
    else:
        record, other = json.loads(content), list(_places(json.loads(dice.choice(seeds))))
        for part, key in dice.sample(list(_places(record)), dice.choice((1, 1, 2, 5))):
            source, name = dice.choice(other)
            if isinstance(part, dict) and dice.random() < 0.3:
                part.pop(key, None) if dice.random() < 0.5 else part.update({str(name): source[name]})
            elif isinstance(part, dict) and isinstance(part.get(key), float) and dice.random() < 0.6:
                part[key] *= dice.choice((0, -1, 1e-300, 1e-3, 0.5, 3, 1e3))
            else:
                part[key] = dice.choice([*VALUES, source[name]])
        content = json.dumps(record).encode()
    with suppress(RecordError):
        json.dumps(evaluate(parse_json(content), trace=dice.random() < 0.1).as_dict(), allow_nan=False)
        return True
    return False


TARGETS = {"tables": (try_table, seed_tables), "records": (try_record, seed_records)}


def main(target, seconds, first="0"):
    attempt, seeds = TARGETS[target][0], TARGETS[target][1]()
    warnings.simplefilter("error", RuntimeWarning)
    end, seed, seen = time.monotonic() + float(seconds), int(first), set()
    while time.monotonic() < end:
        began = time.process_time()
        try:
            attempt(random.Random(seed), seeds)
        except Exception as error:
            where = [frame for frame in traceback.extract_tb(error.__traceback__) if "emissions" in frame.filename][-1]
            if (key := (type(error), where.filename, where.lineno)) not in seen:
                seen.add(key)
                print(f"seed {seed}: {error!r:.200} at {where.filename}:{where.lineno}", flush=True)
        if time.process_time() - began > 2:
            print(f"seed {seed}: slow", flush=True)
        seed += 1
    print(f"{seed - int(first)} inputs, {len(seen)} faults")
    return bool(seen)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
