/** The HTTP routes, the live feed and the pages. */
package org.plumbline.board.web;
