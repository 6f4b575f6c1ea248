import pytest

from support.old_maps import height_model, plane_model


@pytest.fixture
def plane(tmp_path):
    return plane_model(tmp_path)


@pytest.fixture
def height(tmp_path):
    return height_model(tmp_path)
