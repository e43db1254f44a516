/** Signed webhooks that carry alarms to a pager or nurse-call system. */
package org.plumbline.board.paging;
