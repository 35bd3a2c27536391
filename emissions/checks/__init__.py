"""The checks that every cycle shares."""

from emissions.checks.checklist import Checklist

__all__ = ["Checklist"]
