# Generated from nbs/factors/component_tables.ipynb: edit that, not this file.


import numpy as np

from ivlit.factors.component_tables import (
    VALUES,
    VECTORS,
    dax_covariances,
)


def test_the_printed_tables_agree_with_one_another_to_their_rounding():
    np.testing.assert_allclose(VECTORS.T @ VECTORS, np.eye(6), atol=2e-3)
    variances = (VECTORS * (dax_covariances() @ VECTORS)).sum(axis=1)
    np.testing.assert_allclose(100 * variances, VALUES, atol=2e-3)
