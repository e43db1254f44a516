/** Joins the analyses for one person. The monitor job and {@code analyze} both drive it. */
package org.plumbline.monitor;
