/**
 * Trained models: their file, and inference in plain Java. Everything here is immutable and safe to
 * share between threads, and every constructor refuses a shape that could not be run.
 */
package org.plumbline.model;
