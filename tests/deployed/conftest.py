import sys
from contextlib import ExitStack, closing
from functools import cache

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


@pytest.fixture(scope="session")
def restored_seed(tmp_path_factory, seed):
    """`restored_seed(set_up)` restores the seed once for each set-up."""
    with ExitStack() as cleanup:

        @cache
        def restored(set_up):
            original = cleanup.enter_context(closing(Installation(tmp_path_factory.mktemp(set_up))))
            if set_up == "postgresql":
                original.use_postgresql()
            return original.restore(seed)

        yield restored


@pytest.fixture
def seeded(install, restored_seed):
    """As `install`, with the seed's data."""
    return lambda set_up="embedded": install().copy(restored_seed(set_up))


@pytest.fixture(params=["embedded", "postgresql"])
def site(request, seeded):
    """A running `typemark serve` on each set-up."""
    return seeded(request.param).start("serve")
