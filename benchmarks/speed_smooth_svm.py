"""The reduced smooth SVM beside scikit-learn's SVC, both with their default settings."""

import numpy as np
from harness import Comparison, report, timed
from sklearn.datasets import make_classification
from sklearn.metrics import roc_auc_score
from sklearn.svm import SVC
from sklearn.utils.class_weight import compute_sample_weight

from ivlit import credit

TRAINING, TEST = 5000, 10_000


def _compare(
    name: str, points: np.ndarray, flags: np.ndarray, balanced: bool = False
) -> Comparison:
    points = credit.scale_ratios(points, points[:TRAINING], clip=0)
    weights = compute_sample_weight("balanced" if balanced else None, flags[:TRAINING])
    training = points[:TRAINING], flags[:TRAINING], weights
    seconds, ours = timed(lambda: credit.SmoothSVM().fit(*training))
    peer_seconds, peer = timed(lambda: SVC().fit(*training), 3)
    areas = [
        roc_auc_score(flags[TRAINING:], model.decision_function(points[TRAINING:]))
        for model in (ours, peer)
    ]
    accuracy = "test AUC {:.4f}; peer {:.4f}".format(*areas)
    if areas[0] < areas[1] - 0.01:
        accuracy += " (missed: more than 0.01 below)"
    job = f"Gaussian SVM, 5,000 x 20, {name}"
    return Comparison(job, seconds, "scikit-learn SVC", peer_seconds, 3, accuracy)


def comparisons() -> list[Comparison]:
    size = TRAINING + TEST
    clusters = make_classification(size, 20, n_informative=10, flip_y=0.1, random_state=0)
    firms = credit.simulate_firms(size)
    insolvent = firms.pop("insolvent").to_numpy()
    padded = np.column_stack([firms, np.random.default_rng(1).standard_normal((size, 8))])
    return [
        _compare("simulated clusters", *clusters),
        _compare("simulated firms, classes weighted equally", padded, insolvent, balanced=True),
        _compare("simulated firms, unweighted", padded, insolvent),
    ]


if __name__ == "__main__":
    report(comparisons())
