"""The four classifiers. Each learns from labelled rows of features, and labels further rows."""

from collections.abc import Callable

import numpy as np
from scipy.optimize import minimize
from scipy.spatial.distance import cdist
from scipy.special import expit, logsumexp
from sklearn.neighbors import KNeighborsClassifier
from sklearn.svm import SVC

from cardiocore.models.arrays import Bools, Floats

Classifier = Callable[[Floats, Bools, Floats], Bools]

PENALTY = 1.0
NEIGHBOURS = 3
KERNEL_WIDTH = 0.5
SHARPNESS = 5.0


def svm(train: Floats, diseased: Bools, test: Floats) -> Bools:
    return SVC(C=PENALTY, kernel="linear").fit(train, diseased).predict(test)


def nearest_neighbours(train: Floats, diseased: Bools, test: Floats) -> Bools:
    return KNeighborsClassifier(NEIGHBOURS).fit(train, diseased).predict(test)


def probabilistic_network(train: Floats, diseased: Bools, test: Floats) -> Bools:
    """The class whose mean Gaussian kernel is the larger."""
    log_kernels = -cdist(test, train, "sqeuclidean") / (2 * KERNEL_WIDTH**2)
    of_diseased, of_healthy = (
        logsumexp(log_kernels[:, members], axis=1) - np.log(members.sum())
        for members in (diseased, ~diseased)
    )
    return of_diseased > of_healthy


def smooth_svm(train: Floats, diseased: Bools, test: Floats) -> Bools:
    """A linear SVM whose squared hinge is smoothed by a softplus, and whose bias is penalised."""
    signed = np.where(diseased, 1, -1)[:, None] * np.column_stack([train, np.ones(len(train))])

    def loss_and_gradient(weights: Floats) -> tuple[float, Floats]:
        shortfall = SHARPNESS * (1 - signed @ weights)
        hinge = np.logaddexp(0, shortfall) / SHARPNESS
        loss = (PENALTY * hinge @ hinge + weights @ weights) / 2
        return float(loss), weights - PENALTY * (hinge * expit(shortfall)) @ signed

    weights = minimize(loss_and_gradient, np.zeros(signed.shape[1]), jac=True).x
    return test @ weights[:-1] + weights[-1] > 0


CLASSIFIERS: dict[str, Classifier] = {
    "svm": svm,
    "knn": nearest_neighbours,
    "pnn": probabilistic_network,
    "ssvm": smooth_svm,
}
