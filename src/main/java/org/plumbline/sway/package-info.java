/** Standing sway, after Lee 2025 and Khoo 2016: windows, features, classes, cues and alerts. */
package org.plumbline.sway;
