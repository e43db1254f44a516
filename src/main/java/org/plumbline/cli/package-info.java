/** The {@code plumbline} command. */
package org.plumbline.cli;
