package org.plumbline.cli;

import picocli.CommandLine.Command;

/** Reserves the name of a command that is not built yet. */
@Command(name = "registry", hidden = true)
final class RegistryCommand {}
