from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class TestingConfig(AppConfig):
    name = "testing"

    def ready(self) -> None:
        autodiscover_modules("addon")
