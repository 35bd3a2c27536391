import pytest

from emissions.validation.published import published_figures
from emissions.validation.reference_cases import case_files, run_case
from tests.emissions.transient.helpers import FOLDER


@pytest.mark.parametrize("figure", published_figures(), ids=lambda figure: figure.name)
def test_a_published_figure_is_reproduced(figure):
    assert figure.found == pytest.approx(figure.expected, abs=figure.tolerance)


@pytest.mark.parametrize("path", case_files(FOLDER), ids=lambda path: path.stem)
def test_a_reference_case_agrees(path):
    outcome = run_case(path)
    assert outcome.comparisons and not outcome.differences
