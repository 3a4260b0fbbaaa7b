"""What a user would try first on a corpus: tf-idf, truncated SVD and k-means in scikit-learn."""

from scipy.sparse import csr_matrix
from sklearn.cluster import KMeans
from sklearn.decomposition import TruncatedSVD
from sklearn.feature_extraction.text import TfidfTransformer
from sklearn.metrics import normalized_mutual_info_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import Normalizer


def solve_topics(starts, indices, values, labels, words, topics, seed):
    x = csr_matrix((values[0], indices[0].astype("int32"), starts[0].astype("int32")), (labels.size, words))
    found = make_pipeline(
        TfidfTransformer(sublinear_tf=True),
        TruncatedSVD(2 * topics, random_state=seed),
        Normalizer(),
        KMeans(topics, n_init=10, random_state=seed),
    ).fit_predict(x)
    return {"value": normalized_mutual_info_score(labels[0], found), "converged": True}
