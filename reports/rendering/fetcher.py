"""WeasyPrint's own fetcher reads the network and the disk. This one reads neither."""

import mimetypes
from collections.abc import Mapping

from weasyprint.urls import URLFetcher, URLFetcherResponse

from reports.assets import bundled_file, picture_url

# Only a name, under which relative references resolve to the application's static files.
BASE_URL = "file:///bundled/"


class BundledFilesFetcher(URLFetcher):  # type: ignore[misc]
    """Also hands out the `pictures` of one document, by their ids."""

    def __init__(self, pictures: Mapping[str, bytes] | None = None) -> None:
        super().__init__()
        self._pictures = {picture_url(name): content for name, content in (pictures or {}).items()}

    def fetch(self, url: str, headers: Mapping[str, str] | None = None) -> URLFetcherResponse:
        if url in self._pictures:
            return URLFetcherResponse(url, self._pictures[url])
        if not url.startswith(BASE_URL):
            raise ValueError(f"A document may use bundled files only, not {url[:200]!r}.")
        path = bundled_file(url.removeprefix(BASE_URL))
        media_type = mimetypes.guess_type(path.name)[0] or "application/octet-stream"
        return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": media_type})
