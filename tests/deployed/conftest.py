import itertools
import sys

import pytest

from tests.support.installation import Installation


@pytest.hookimpl(tryfirst=True)  # before -m selects
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.parent.name == "deployed":
            item.add_marker(pytest.mark.deployed)


@pytest.fixture(scope="session")
def seed(tmp_path_factory):
    """A backup that holds organisations, members and tokens."""
    source = Installation(tmp_path_factory.mktemp("seed"))
    assert source.spawn(sys.executable, "-m", "tests.deployed.seed", source.data).wait() == 0, source.output
    source.succeed("backup", "--data", source.data, source.folder / "seed.zip")
    return source.folder / "seed.zip"


@pytest.fixture
def install(tmp_path):
    """`install()` is an empty embedded installation; `install("postgresql")` has PostgreSQL and Redis."""
    made, numbers = [], itertools.count()

    def installation(set_up="embedded", **options):
        made.append(site := Installation(tmp_path / str(next(numbers)), **options))
        if set_up == "postgresql":
            site.use_postgresql()
            site.start_redis()
        return site

    yield installation
    for site in made:
        site.close()


@pytest.fixture(params=["embedded", "postgresql"])
def site(request, install, seed):
    """A running `typemark serve` on each set-up."""
    return install(request.param).restore(seed).start("serve")
