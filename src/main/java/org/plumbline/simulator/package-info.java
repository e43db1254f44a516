/**
 * Made-up people for demonstrations, tests and benchmarks. A {@link org.plumbline.simulator.Script}
 * says what someone does, and a {@link org.plumbline.simulator.SimulatedPerson} gives the frames
 * that their devices would send. The same seed always gives the same samples.
 */
package org.plumbline.simulator;
