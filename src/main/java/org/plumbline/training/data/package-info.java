/** What learners are given: examples, sets of them, and folds that keep a person together. */
package org.plumbline.training.data;
