/** The ward as it is now: who is in which bed, what they are doing, and whether to trust it. */
package org.plumbline.board.ward;
