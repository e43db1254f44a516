/** The ward board: live screens, alarm handling and accounts, on top of the topics. */
package org.plumbline.board;
