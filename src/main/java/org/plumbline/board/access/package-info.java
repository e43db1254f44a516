/** Who is looking at the board, and what they may see and do. */
package org.plumbline.board.access;
