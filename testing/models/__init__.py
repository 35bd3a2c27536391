from testing.models.evidence import RecordVersion, Signature, SourceFile, TestResult, Workings
from testing.models.runs import Draft, Purpose, TestRun, TestState, Verdict

__all__ = [
    "Draft",
    "Purpose",
    "RecordVersion",
    "Signature",
    "SourceFile",
    "TestResult",
    "TestRun",
    "TestState",
    "Verdict",
    "Workings",
]
