from testing.models.evidence import (
    Amendment,
    IssuedAmendment,
    RecordVersion,
    Retraction,
    Signature,
    SourceFile,
    Study,
    TestResult,
    Workings,
)
from testing.models.runs import Draft, Purpose, SearchTerm, TestRun, TestState, Verdict
