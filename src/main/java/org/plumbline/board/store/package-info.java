/** The board's own database, and the plain records in it: names, notes, trials and audit. */
package org.plumbline.board.store;
