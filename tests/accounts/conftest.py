import pytest
from django.core.cache.backends.locmem import LocMemCache
from django.test import Client

from accounts.models import User


@pytest.fixture(autouse=True)
def _fresh_rate_limits(settings):
    settings.CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "LOCATION": "accounts"}}
    LocMemCache("accounts", {}).clear()


@pytest.fixture
def administrator(db):
    return User.objects.create(email="administrator@example.org", name="Demo Administrator", is_administrator=True)


@pytest.fixture
def admin_web(administrator):
    client = Client()
    client.force_login(administrator)
    return client
