import pytest

import quizgen
from tests.helpers import EVERY_TEMPLATE, bank_text


@pytest.fixture(scope="session")
def whole_course(tmp_path_factory):
    """One paper with every template on it."""
    folder = tmp_path_factory.mktemp("course")
    (folder / "all.yaml").write_text(
        bank_text(*(f"{{template: {name}}}" for name in EVERY_TEMPLATE))
    )
    return quizgen.build(folder / "all.yaml", folder / "exam", count=1, seed=1)
