/**
 * Falls and stumbles. {@link org.plumbline.falls.ImpactSense} finds and measures jolts, for
 * training too, and {@link org.plumbline.falls.FallWatch} has a model judge them.
 */
package org.plumbline.falls;
