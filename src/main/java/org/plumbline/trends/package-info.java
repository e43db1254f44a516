/**
 * Statistics over minutes, hours and days, the fall-risk level and the deterioration alert.
 *
 * <p>Results arrive at least once and each person has their own clock, so no period is ever known
 * to be complete. A period is published again as it fills, each stretch of time is counted once,
 * and every sum is in whole numbers, so that the last word does not depend on order or on restarts.
 */
package org.plumbline.trends;
