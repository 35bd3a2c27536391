from django.apps import AppConfig


class ConformityConfig(AppConfig):
    name = "approvals.conformity"

    def ready(self) -> None:
        from approvals.conformity import receivers  # noqa: F401
