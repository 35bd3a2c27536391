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
from testing.models.runs import Draft, Photograph, Purpose, SearchTerm, TestRun, TestState, Verdict
