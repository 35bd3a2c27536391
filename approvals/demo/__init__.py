"""The demo's applications and approvals. All are fictional, and their tests are simulated."""

from approvals.demo.steps import Cast, apply


def populate(cast: Cast) -> None:
    for state in ("granted", "decision", "testing", "submitted", "draft"):
        apply(cast, state)
