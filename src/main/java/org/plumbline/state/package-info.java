/** How the analysis saves and restores itself, without knowing who keeps the bytes. */
package org.plumbline.state;
