from testing.models.evidence import RecordVersion, Signature, SourceFile, TestResult, Workings
from testing.models.runs import Draft, Purpose, TestRun, TestState, Verdict
from testing.models.studies import Study

__all__ = [
    "Draft",
    "Purpose",
    "RecordVersion",
    "Signature",
    "SourceFile",
    "Study",
    "TestResult",
    "TestRun",
    "TestState",
    "Verdict",
    "Workings",
]
