from django.apps import AppConfig

from typemark.operations import fast_paths


class OperationsConfig(AppConfig):
    name = "typemark.operations"

    def ready(self) -> None:
        from typemark.wiring import connect_receivers

        connect_receivers()
        fast_paths.install()
