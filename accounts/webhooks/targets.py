"""Where a webhook may point. A member must not reach the server's own network through one."""

import socket
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from django.conf import settings
from django.utils.translation import gettext as _
from urllib3.exceptions import LocationParseError
from urllib3.util import parse_url

Address = IPv4Address | IPv6Address

# Other IPv6 ranges are local, or wrap an IPv4 address that a gateway would unwrap.
_GLOBAL_UNICAST = ip_network("2000::/3")


class UnfitTarget(Exception):
    """The message is for the member."""


@dataclass(frozen=True)
class Target:
    is_secure: bool
    host: str
    port: int
    host_header: str
    path: str
    # The checked addresses. Connecting by name would look it up again, and could get another answer.
    addresses: list[str]


def checked_target(url: str) -> Target:
    try:
        parts = parse_url(url)
    except LocationParseError:
        raise UnfitTarget(_("This is not a web address.")) from None
    if parts.scheme not in ("http", "https") or not parts.host or parts.auth:
        raise UnfitTarget(_("Give an https:// address without a user name or password."))
    host, is_secure = parts.host.strip("[]"), parts.scheme == "https"
    port = parts.port or (443 if is_secure else 80)
    addresses = resolve(host, port)
    unlisted = [address for address in addresses if not _operator_allows(address)]
    if not all(map(_is_public, unlisted)):
        raise UnfitTarget(_("This host is on a private or local network, which the operator has not allowed."))
    if unlisted and not is_secure:
        raise UnfitTarget(_("A host on the internet needs an https:// address."))
    return Target(is_secure, host, port, parts.netloc or host, parts.request_uri, [str(each) for each in addresses])


def resolve(host: str, port: int) -> list[Address]:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    except (OSError, ValueError):
        raise UnfitTarget(_("No host of this name was found.")) from None
    return list(dict.fromkeys(ip_address(entry[4][0]) for entry in found))


def _operator_allows(address: Address) -> bool:
    return any(address in network for network in settings.WEBHOOK_ALLOWED_NETWORKS)


def _is_public(address: Address) -> bool:
    if isinstance(address, IPv6Address) and (address not in _GLOBAL_UNICAST or address.sixtofour or address.teredo):
        return False
    return address.is_global and not address.is_multicast
