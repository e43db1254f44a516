/** How well a model did, and that told as text, JSON and HTML. */
package org.plumbline.training.report;
