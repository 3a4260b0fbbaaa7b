"""Writes rivals.json: a small problem, and scikit-learn's predictions for it. Run it in this folder."""

import json

import numpy as np
from sklearn.linear_model import LogisticRegression
from sklearn.neighbors import KNeighborsClassifier, kneighbors_graph
from sklearn.semi_supervised import LabelSpreading

random = np.random.default_rng(0)
truth = np.arange(80) % 4
x = (random.normal(size=(4, 5))[truth] + random.normal(size=(80, 5)) + 3).round(3)
count = 10
known = np.where(np.arange(80) < count, truth, -1)
nearest = kneighbors_graph(x, 10).toarray()
links = np.maximum(nearest, nearest.T)
predictions = {
    "1nn": KNeighborsClassifier(1).fit(x[:count], truth[:count]).predict(x),
    "logistic": LogisticRegression(tol=1e-10, max_iter=10000).fit(x[:count], truth[:count]).predict(x),
    "spreading": LabelSpreading(lambda *_: links, alpha=0.8, max_iter=1000, tol=1e-9).fit(x, known).transduction_,
}
with open("rivals.json", "w") as file:
    lists = {name: labels.tolist() for name, labels in predictions.items()}
    json.dump({"x": x.tolist(), "known": known.tolist(), "predictions": lists}, file)
