/**
 * The kinds of model. Each learner has a library fit it, then copies the result into a predictor of
 * {@code org.plumbline.model}. All are seeded: the same examples give the same model.
 */
package org.plumbline.training.learners;
