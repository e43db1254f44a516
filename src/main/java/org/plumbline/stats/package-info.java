/** Statistics on plain arrays: summaries, tests, agreement and reliability. */
package org.plumbline.stats;
