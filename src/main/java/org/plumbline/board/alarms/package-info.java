/** What staff do about alerts: answers, reminders, escalation and pauses. */
package org.plumbline.board.alarms;
