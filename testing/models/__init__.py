from testing.models.evidence import RecordVersion, Signature, SourceFile, Study, TestResult, Workings
from testing.models.runs import Draft, Purpose, SearchTerm, TestRun, TestState, Verdict
