# Generated from nbs/credit/blend.ipynb: edit that, not this file.


import numpy as np
from scipy.special import expit
from sklearn.linear_model import LogisticRegression

from ivlit.credit.accuracy import accuracy_ratio
from ivlit.credit.blend import calibrate, fit_blend


def test_calibration_is_a_penalised_logit_that_drops_a_harmful_score():
    generator = np.random.default_rng(0)
    scores = generator.normal(5, [1, 10, 1], size=(2000, 3))
    flags = generator.random(2000) < expit(scores @ [1, 0.1, -0.5] - 5)
    weights, intercept = calibrate(scores, flags)
    standard = (scores[:, :2] - scores[:, :2].mean(axis=0)) / scores[:, :2].std(axis=0)
    peer = LogisticRegression(C=1, tol=1e-10).fit(standard, flags).decision_function(standard)
    assert weights[2] == 0
    np.testing.assert_allclose(scores @ weights + intercept, peer, atol=1e-4)


def test_tuning_on_pure_noise_claims_no_skill():
    found = []
    for seed in range(12):
        generator = np.random.default_rng(seed)
        points, flags, fold = (
            generator.normal(size=(150, 4)),
            np.arange(150) < 30,
            np.arange(150) % 3,
        )
        _, blends = fit_blend(points, flags, fold, ["logit", "smooth SVM"], "auto", 0)
        for k, blend in enumerate(blends):
            found.append(accuracy_ratio(flags[fold == k], blend.log_odds(points[fold == k])))
    # A sample's accuracy ratio has a deviation of about 0.14 here, so the mean of 12 has 0.04.
    assert abs(np.mean(found)) < 0.1
