# Generated from nbs/core/kernels.ipynb: edit that, not this file.


import numpy as np
import pytest
from scipy.integrate import quad

from ivlit.core.checks import InputError
from ivlit.core.kernels import KERNELS, bandwidth_pair, kernel_named


@pytest.mark.parametrize("name", KERNELS)
def test_constants_agree_with_quadrature(name):
    kernel = kernel_named(name)
    integrands = [kernel, lambda u: u * u * kernel(u), lambda u: kernel(u) ** 2]
    found = [quad(integrand, -kernel.reach, kernel.reach)[0] for integrand in integrands]
    np.testing.assert_allclose(found, [1, kernel.second_moment, kernel.roughness], rtol=1e-9)


@pytest.mark.parametrize("bad", [0, (0.04, -1), (1, 2, 3), "wide"])
def test_bad_bandwidths_are_refused(bad):
    with pytest.raises(InputError, match="bandwidth"):
        bandwidth_pair(bad)
