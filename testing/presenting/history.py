"""How a test's record came to be: its versions, source files and changes by hand."""

from typing import Any

from testing.models import RecordVersion, TestRun, Verdict


def version_rows(test: TestRun) -> list[dict[str, Any]]:
    columns = ("number", "author_name", "created_at", "reason", "changes", "result__verdict")
    return [
        {
            "number": number,
            "author": author,
            "saved_at": saved_at,
            "reason": reason,
            "changes": changes,
            "verdict": verdict or "",
            "verdict_label": str(Verdict(verdict).label) if verdict else "",
        }
        for number, author, saved_at, reason, changes, verdict in test.versions.values_list(*columns)
    ]


def changes_by_hand(versions: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [
        {**change, "version": version["number"], "author": version["author"], "reason": version["reason"]}
        for version in versions
        for change in version["changes"]
    ]


def source_rows(version: RecordVersion) -> list[dict[str, Any]]:
    return [
        {"id": str(source.pk), "name": source.name, "size": source.file.size, "sha256": source.file.sha256}
        for source in version.sources.select_related("file")
    ]
