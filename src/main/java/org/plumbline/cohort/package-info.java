/** Statistics over any table of trials: comparison, agreement and reliability, by person. */
package org.plumbline.cohort;
