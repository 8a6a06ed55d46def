"""Fixtures for generated and hand-written tests alike."""

import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from threadpoolctl import threadpool_limits

SHARED_DATA = Path(__file__).resolve().parents[2] / "shared" / "data"

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.register_profile(
    "long", settings.get_profile("seeded"), derandomize=False, max_examples=3000
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def one_blas_thread():
    """Tests run one to a core, where spinning BLAS threads only get in each other's way."""
    with threadpool_limits(1):
        yield


@pytest.fixture(scope="session")
def unavailable():
    """Call it with a reason to skip the test, or under CI=true to fail it."""
    return pytest.fail if os.environ.get("CI") == "true" else pytest.skip


@pytest.fixture(scope="session")
def shared_data(unavailable):
    """The folder of real quotes and the papers' data, which may not be redistributed."""
    if not SHARED_DATA.is_dir():
        unavailable("needs the real data in ../shared/data")
    return SHARED_DATA


@pytest.fixture(scope="session")
def market():
    from ivlit import simulate_market

    return simulate_market()


@pytest.fixture(scope="session")
def market_panel(market):
    from ivlit import prepare

    return prepare(market.quotes)


@pytest.fixture(scope="session")
def spx_panel(shared_data):
    from ivlit import prepare, read_quotes

    return prepare(read_quotes(shared_data / "panels" / "spx_2019"))


@pytest.fixture(scope="session")
def sse_panel(shared_data):
    from ivlit import prepare, read_quotes

    return prepare(read_quotes(shared_data / "panels" / "sse50etf" / "quotes.csv.gz"))
