/**
 * Training and evaluation. A {@link org.plumbline.training.Task} turns recordings into examples; a
 * {@link org.plumbline.training.Search} compares learners on people left out and keeps the best.
 */
package org.plumbline.training;
