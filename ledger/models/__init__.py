from ledger.models.answers import FirstAnswer
from ledger.models.base import NO_CASE, Entity, Evidence, InsertOnly, Subject
from ledger.models.jobs import Job
from ledger.models.trail import AuditEntry, AuditHead, Counter, StoredFile

__all__ = [
    "NO_CASE",
    "AuditEntry",
    "AuditHead",
    "Counter",
    "Entity",
    "Evidence",
    "FirstAnswer",
    "InsertOnly",
    "Job",
    "StoredFile",
    "Subject",
]
