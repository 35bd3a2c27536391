"""The guard judges addresses and opens no connection. Names are answered by the test, so nothing is looked up."""

from ipaddress import ip_address, ip_network

import pytest

from accounts.webhooks import targets
from accounts.webhooks.targets import UnfitTarget, checked_target

PUBLIC = "93.184.215.14"


@pytest.fixture
def resolving_to(monkeypatch):
    return lambda *found: monkeypatch.setattr(targets, "resolve", lambda host, port: list(map(ip_address, found)))


@pytest.mark.parametrize(
    "address",
    [
        *["127.0.0.1", "0.0.0.0", "10.1.2.3", "172.16.0.1", "192.168.1.1", "169.254.1.1", "100.64.0.1", "224.0.0.1"],
        *["::1", "::", "fe80::1", "fd00::1", "ff02::1", "::ffff:127.0.0.1", "64:ff9b::a01:203", "2002:a01:203::"],
    ],
)
def test_one_local_address_among_a_names_addresses_refuses_it(resolving_to, address):
    resolving_to(PUBLIC, address)
    with pytest.raises(UnfitTarget, match="private or local"):
        checked_target("https://hooks.example.org/")


@pytest.mark.parametrize("host", ["127.0.0.1", "127.1", "2130706433", "0x7f000001", "localhost"])
def test_loopback_is_known_however_it_is_spelt(host):
    with pytest.raises(UnfitTarget, match="private or local"):
        checked_target(f"https://{host}/")


@pytest.mark.parametrize(
    "url", ["", "example.org", "ftp://example.org/", "https://a:b@example.org/", "https://[", "http://example.org/"]
)
def test_only_plain_https_addresses_pass(resolving_to, url):
    resolving_to(PUBLIC)
    with pytest.raises(UnfitTarget):
        checked_target(url)


def test_a_public_target_is_pinned_to_the_checked_address(resolving_to):
    resolving_to(PUBLIC)
    target = checked_target("https://hooks.example.org:8443/in?key=1")
    assert (target.addresses, target.port, target.path) == ([PUBLIC], 8443, "/in?key=1")
    assert target.host_header == "hooks.example.org:8443"


def test_the_operator_allows_one_network_and_no_more(resolving_to, settings):
    settings.WEBHOOK_ALLOWED_NETWORKS = [ip_network("10.1.0.0/16")]
    resolving_to("10.1.2.3")
    assert checked_target("http://hooks.example.org/").addresses == ["10.1.2.3"]
    resolving_to("10.2.2.3")
    with pytest.raises(UnfitTarget):
        checked_target("http://hooks.example.org/")
