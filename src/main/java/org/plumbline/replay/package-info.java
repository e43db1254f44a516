/** Recordings and simulated people, published as live devices would publish them. */
package org.plumbline.replay;
