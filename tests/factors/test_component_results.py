# Generated from nbs/factors/component_results.ipynb: edit that, not this file.


import numpy as np

from ivlit.factors.component_results import Structure, vector_errors


def test_two_variables_have_andersons_standard_error_shared_or_not():
    vectors, values, freedom = (
        np.array([np.eye(2)] * 2),
        np.array([[4.0, 1], [8, 2]]),
        np.array([100.0, 300]),
    )
    own, shared = (vector_errors(Structure(vectors, values, q, 0), freedom) for q in (0, 2))
    np.testing.assert_allclose(own[:, 1, 0], np.sqrt(4 / 9 / freedom))
    np.testing.assert_allclose(shared[:, 1, 0], np.sqrt(4 / 9 / 400))
