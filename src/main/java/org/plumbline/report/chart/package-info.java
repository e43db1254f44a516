/** Figures as SVG that needs no script, font file or style sheet. */
package org.plumbline.report.chart;
