/** What a study ends in: the table of trials, and one-file HTML reports drawn from it. */
package org.plumbline.report;
