from testing.models.evidence import RecordVersion, Signature, SourceFile, TestResult, Workings
from testing.models.runs import Draft, Purpose, SearchTerm, TestRun, TestState, Verdict
from testing.models.studies import Study
