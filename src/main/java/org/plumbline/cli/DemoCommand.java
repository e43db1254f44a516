package org.plumbline.cli;

import picocli.CommandLine.Command;

/** Reserves the name of a command that is not built yet. */
@Command(name = "demo", hidden = true)
final class DemoCommand {}
