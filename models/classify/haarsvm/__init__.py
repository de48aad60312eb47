"""A linear SVM on the mean, SD and energy of Haar details."""
