"""Reads a file; writes a line of JSON, then the new file.

Arguments: "pdf" or "picture" and the most pages, for a PDF; or "png" or "jpeg" and the longest side, for a picture.
"""

import io
import json
import sys
from contextlib import suppress
from importlib import import_module

import pikepdf

_MEMORY_BYTES = 1_000_000_000


def main(kind: str, most: int) -> None:
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY_BYTES, _MEMORY_BYTES))
    pages, output = pikepdf.new(), io.BytesIO()
    # What is known of the file so far is told even if reading it then fails.
    found: set[str] = set()
    try:
        if kind in ("png", "jpeg"):
            import_module("pictures").redraw(sys.stdin.buffer.read(), most).save(output, kind, quality=85)
        else:
            import_module(f"{kind}s").copy_pages(sys.stdin.buffer.read(), pages, most, found)
        if len(pages.pages):
            pages.save(output)
    except pikepdf.PasswordError:
        found.add("encrypted")
    except MemoryError:
        found.add("too_large")
    except Exception:
        found.add("damaged")
    count = max(len(pages.pages), 1) if output.tell() and not found & {"too_large", "damaged"} else 0
    sys.stdout.buffer.write(json.dumps({"pages": count, "found": sorted(found)}).encode() + b"\n")
    sys.stdout.buffer.write(output.getvalue() if count else b"")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
