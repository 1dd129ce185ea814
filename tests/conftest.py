import pytest
from hypothesis import HealthCheck, settings

from tracer.language import set_language

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def new_user(tmp_path, monkeypatch):
    """Every test starts in English, with no saved data."""
    monkeypatch.setenv("TRACER_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("TRACER_LANG", "en")
    set_language("en")
