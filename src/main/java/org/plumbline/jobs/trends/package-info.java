/** The trends job: drives {@link org.plumbline.trends} for every person and ward. */
package org.plumbline.jobs.trends;
